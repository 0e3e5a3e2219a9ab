using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit.Prolog;

/// <summary>
/// One clause: a path through a mother's automaton from a nonterminal, to a final or to another nonterminal. A nonterminal's arguments are its
/// mother's fields and, if rules test them, her head and function words. A helper has also what the daughters so far have bound.
/// </summary>
internal sealed class DcgClause
{
    private readonly ClauseTerms terms = new();
    private readonly List<string> body = [],
        goals = [];
    private readonly Automaton automaton;
    private readonly Nonterminals nonterminals;
    private readonly DcgWords words;
    private readonly State from;
    private readonly string[] inherited;
    private string headWord = "''",
        functionWord = "''";

    // Whether the clause asks what is bound, and so must not see the caller's bindings, which a bottom-up parse does not have.
    private bool inspects;

    public DcgClause(Automaton automaton, State from, Nonterminals nonterminals, DcgWords words)
    {
        (this.automaton, this.from, this.nonterminals, this.words) = (automaton, from, nonterminals, words);
        terms[Automaton.HistorySlot] = from.Live.Contains(Automaton.HistorySlot) ? terms.Fresh() : "[]";
        (headWord, functionWord) =
            from == automaton.States[0] ? (headWord, functionWord) : (terms.Fresh(), terms.Fresh());
        inherited = Bound(from);
    }

    public int Arity => MotherArity + inherited.Length;

    private int MotherArity => automaton.Mother.Functor.Arity + (CarriesWords ? 2 : 0);

    private bool CarriesWords => words.AreCarriedBy(automaton.Mother);

    public void Step(Transition transition)
    {
        var operation = transition.Label.Operation;
        if (transition.Symbol is not { } symbol)
        {
            foreach (var call in operation?.Pattern.Parts.Cast<Call>() ?? [])
            {
                inspects |= call.Goal.IsNegated || call.Goal.Kind is not (GoalKind.Unify or GoalKind.Truth);
                Require(terms.Goal(call));
            }

            return;
        }

        string[] fields = terms.Fields(operation?.Pattern, symbol);
        var (head, function) = Daughter(
            symbol,
            fields,
            (Daughter)transition.Label.Element,
            operation?.Pattern.Parts.All(part => part is Slot { IsAny: true } or Slot { IsFirst: true }) ?? true
        );
        var marks = transition.Label.Marks;
        headWord = marks.HasFlag(DaughterMarks.Head) ? head : headWord;
        functionWord =
            marks.HasFlag(DaughterMarks.Function) ? head
            : (marks & (DaughterMarks.Head | DaughterMarks.AfterFunction)) == DaughterMarks.Head ? function
            : functionWord;
        foreach (var role in operation?.Roles ?? [])
        {
            string constants = PrologText.List(terms.Fields(role.Constants, symbol));
            terms[Automaton.HistorySlot] =
                $"[role({role.Index}, {constants}, {PrologText.List(fields)})|{terms[Automaton.HistorySlot]}]";
        }
    }

    public string End(Final final)
    {
        string[] mother = [.. terms.Fields(final.Operation?.Pattern ?? final.Constant, automaton.Mother), .. Words()];
        foreach (var (earlier, later) in final.Operation?.Guards ?? [])
        {
            inspects = true;
            Require($"'lc:in order'({earlier.Index}, {later.Index}, {terms[Automaton.HistorySlot]})");
        }

        var (arguments, unification) = inspects ? Apart(mother) : (mother, null);
        return Text(arguments, unification);
    }

    public string Continue(State helper)
    {
        string[] mother = terms.Fresh(MotherArity);
        Read(PrologText.Apply(nonterminals.NameOf(helper)!, [.. mother, .. Bound(helper)]));
        return Text(mother, null);
    }

    /// <summary>New variables to stand for some terms, and the goal that unifies them later.</summary>
    private (string[] Variables, string? Unification) Apart(string[] arguments)
    {
        string[] fresh = terms.Fresh(arguments.Length);
        return (
            fresh,
            arguments switch
            {
                [] => null,
                [var only] => $"{fresh[0]} = {only}",
                _ => $"{PrologText.List(fresh)} = {PrologText.List(arguments)}",
            }
        );
    }

    private string[] Words() => CarriesWords ? [headWord, functionWord] : [];

    private string[] Bound(State state) =>
        state == automaton.States[0] ? [] : [.. state.Live.Select(slot => terms[slot]), .. Words()];

    private (string Head, string Function) Daughter(Symbol symbol, string[] fields, Daughter written, bool areFree)
    {
        var (head, function) = (symbol is Terminal word ? words.LemmaOf(word, written) : terms.Fresh(), "''");
        if (symbol is Category category)
        {
            // A tabled call with values in it could ask for ever larger ones.
            bool carries = words.AreCarriedBy(category);
            function = terms.Fresh();
            var (arguments, unification) = nonterminals.IsTabled(category) && !areFree ? Apart(fields) : (fields, null);
            Read(
                PrologText.Apply(PrologText.Nonterminal(category), carries ? [.. arguments, head, function] : arguments)
            );
            Require(unification);
        }
        else
        {
            Read(words.Match(symbol, fields, head));
        }

        Require(symbol is Terminal ? null : words.Test(written.HeadWord, head));
        Require(symbol is Terminal ? null : words.Test(written.FunctionWord, function));
        return (head, function);
    }

    private void Require(string? goal)
    {
        goals.AddRange(goal is null ? terms.Unifications : [.. terms.Unifications, goal]);
        terms.Unifications.Clear();
    }

    private void Read(string? daughter)
    {
        Require(null);
        body.AddRange(goals.Count == 0 ? [] : [$"{{{string.Join(", ", goals)}}}"]);
        body.AddRange(daughter is null ? [] : [daughter]);
        goals.Clear();
    }

    private string Text(string[] mother, string? lastGoal)
    {
        Require(lastGoal);
        Read(null);
        return ClauseTerms.NameVariables(
            $"{PrologText.Apply(nonterminals.NameOf(from)!, [.. mother, .. inherited])} --> {string.Join(", ", body.DefaultIfEmpty("[]"))}."
        );
    }
}
