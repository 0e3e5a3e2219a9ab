using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit.Prolog;

/// <summary>
/// One clause: a path through a mother's automaton from a nonterminal, to a final or to another nonterminal. A
/// nonterminal's arguments are its mother's fields and, if rules test them, her head and function words. A helper,
/// which is a nonterminal for a later state, has also what the daughters so far have bound.
/// </summary>
internal sealed class DcgClause
{
    private const string NoWord = "''";

    private readonly ClauseTerms terms = new();
    private readonly List<string> body = [];

    // The goals since the last daughter, which go into one pair of braces.
    private readonly List<string> goals = [];
    private readonly Category mother;
    private readonly Nonterminals nonterminals;
    private readonly DcgWords words;
    private readonly State from;
    private readonly string[] inherited = [];
    private string headWord = NoWord;
    private string functionWord = NoWord;

    // Whether the clause asks what is bound. Then it must not see the caller's bindings, as a bottom-up parse does not.
    private bool inspectsBindings;

    public DcgClause(Automaton automaton, State from, Nonterminals nonterminals, DcgWords words)
    {
        mother = automaton.Mother;
        this.from = from;
        this.nonterminals = nonterminals;
        this.words = words;
        if (!from.LiveSlots.Contains(Automaton.HistorySlot))
        {
            terms.Fill(Automaton.HistorySlot, "[]");
        }

        bool isHelper = from != automaton.Initial;
        if (isHelper)
        {
            headWord = terms.NewVariable();
            functionWord = terms.NewVariable();
            inherited = BindingsAt(from);
        }
    }

    public int Arity => MotherArity + inherited.Length;

    private int MotherArity => mother.Functor.Arity + CarriedWords.Length;

    private string[] CarriedWords => words.AreCarriedBy(mother) ? [headWord, functionWord] : [];

    private string History => terms.TermIn(Automaton.HistorySlot);

    public void Take(Transition transition)
    {
        if (transition.Symbol is { } symbol)
        {
            AddDaughter(symbol, transition.Label);
        }
        else if (transition.Label.Operation is { } condition)
        {
            AddCondition(condition);
        }
    }

    /// <summary>The text of the clause, if the path ends at a final.</summary>
    public string EndAt(Final final)
    {
        string[] arguments = [.. terms.FieldsOf(final.Operation?.Pattern ?? final.Constant, mother), .. CarriedWords];
        foreach (var guard in final.Operation?.Guards ?? [])
        {
            inspectsBindings = true;
            AddGoal($"'lc:in order'({guard.Earlier.Index}, {guard.Later.Index}, {History})");
        }

        if (!inspectsBindings)
        {
            return Text(arguments);
        }

        string[] standIns = terms.NewVariables(arguments.Length);
        AddUnification(standIns, arguments);
        return Text(standIns);
    }

    /// <summary>The text of the clause, if the path goes on in a helper.</summary>
    public string ContinueIn(State helper)
    {
        string[] arguments = terms.NewVariables(MotherArity);
        AddToBody(PrologText.Apply(nonterminals.NameOf(helper), [.. arguments, .. BindingsAt(helper)]));
        return Text(arguments);
    }

    /// <summary>Whether a daughter's fields are all variables that nothing has bound yet.</summary>
    private static bool HasOnlyFreeFields(Operation? operation) =>
        operation is null
        || operation.Pattern.Parts.All(part => part is Slot { IsAny: true } or Slot { IsFirst: true });

    private string[] BindingsAt(State helper) => [.. helper.LiveSlots.Select(terms.TermIn), .. CarriedWords];

    private void AddCondition(Operation condition)
    {
        foreach (var call in condition.Pattern.Parts.Cast<Call>())
        {
            bool onlyUnifies = !call.Goal.IsNegated && (call.Goal.Kind is GoalKind.Unify or GoalKind.Truth);
            inspectsBindings |= !onlyUnifies;
            AddGoal(terms.GoalOf(call));
        }
    }

    private void AddDaughter(Symbol symbol, Label label)
    {
        var written = (Daughter)label.Element;
        string[] fields = terms.FieldsOf(label.Operation?.Pattern, symbol);
        string head = symbol is Terminal word ? words.LemmaOf(word, written) : terms.NewVariable();
        string function = NoWord;
        if (symbol is Category category)
        {
            function = terms.NewVariable();
            string[] carried = words.AreCarriedBy(category) ? [head, function] : [];
            AddCall(category, fields, carried, HasOnlyFreeFields(label.Operation));
        }
        else
        {
            AddToBody(words.Match(symbol, fields, head));
        }

        // After a quoted word, @ gives its lemma and tests nothing.
        if (symbol is not Terminal)
        {
            AddWordTest(written.HeadWord, head);
            AddWordTest(written.FunctionWord, function);
        }

        InheritWords(label.Marks, head, function);
        foreach (var role in label.Operation?.Roles ?? [])
        {
            string constants = PrologText.List(terms.FieldsOf(role.Constants, symbol));
            terms.Fill(
                Automaton.HistorySlot,
                $"[role({role.Index}, {constants}, {PrologText.List(fields)})|{History}]"
            );
        }
    }

    private void AddCall(Category category, string[] fields, string[] carriedWords, bool areFree)
    {
        string name = PrologText.Nonterminal(category);
        if (areFree || !nonterminals.IsTabled(category))
        {
            AddToBody(PrologText.Apply(name, [.. fields, .. carriedWords]));
            return;
        }

        // A tabled call with values in it could ask for ever larger ones, so the values are unified afterwards.
        string[] standIns = terms.NewVariables(fields.Length);
        AddToBody(PrologText.Apply(name, [.. standIns, .. carriedWords]));
        AddUnification(standIns, fields);
    }

    private void InheritWords(DaughterMarks marks, string daughterHead, string daughterFunction)
    {
        bool isHead = marks.HasFlag(DaughterMarks.Head);
        if (isHead)
        {
            headWord = daughterHead;
        }

        if (marks.HasFlag(DaughterMarks.Function))
        {
            functionWord = daughterHead;
        }
        else if (isHead && !marks.HasFlag(DaughterMarks.AfterFunction))
        {
            functionWord = daughterFunction;
        }
    }

    private void AddWordTest(WordTest? test, string word)
    {
        if (test is not null)
        {
            AddGoal(words.Test(test, word));
        }
    }

    private void AddUnification(string[] left, string[] right)
    {
        if (left.Length == 1)
        {
            AddGoal($"{left[0]} = {right[0]}");
        }
        else if (left.Length > 1)
        {
            AddGoal($"{PrologText.List(left)} = {PrologText.List(right)}");
        }
    }

    private void AddGoal(string goal)
    {
        goals.AddRange(terms.TakeUnifications());
        goals.Add(goal);
    }

    private void AddToBody(string daughter)
    {
        CloseBraces();
        body.Add(daughter);
    }

    private void CloseBraces()
    {
        goals.AddRange(terms.TakeUnifications());
        if (goals.Count > 0)
        {
            body.Add($"{{{string.Join(", ", goals)}}}");
            goals.Clear();
        }
    }

    private string Text(string[] motherArguments)
    {
        CloseBraces();
        string head = PrologText.Apply(nonterminals.NameOf(from), [.. motherArguments, .. inherited]);
        return ClauseTerms.NameVariables($"{head} --> {string.Join(", ", body.DefaultIfEmpty("[]"))}.");
    }
}
