using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Emit.Prolog;

/// <summary>Writes the automata that a parser runs as a DCG, so that both read a grammar in one way.</summary>
internal sealed class DcgWriter(Grammar grammar, Automata automata)
{
    private readonly Nonterminals nonterminals = new(automata.Legal);
    private readonly DcgWords words = new(grammar, automata);

    public IEnumerable<string> Lines()
    {
        List<string> opening = [DcgLibrary.Opening, .. words.Facts(), Sentence()];
        opening.AddRange(automata.Catalogue.Operations.Count == 0 ? [] : ["", DcgLibrary.Values]);
        opening.AddRange(grammar.OpenWords.Count == 0 ? [] : ["", DcgLibrary.OpenWords]);
        return opening.Concat(
            automata.Legal.SelectMany(automaton =>
                automaton
                    .States.Where(state => nonterminals.NameOf(state) is not null)
                    .SelectMany(state => Define(automaton, state))
            )
        );
    }

    private string Sentence()
    {
        var (terms, start) = (new ClauseTerms(), (Category)grammar[grammar.Start]);
        string[] wanted = terms.Fields(automata.StartTest?.Pattern, start),
            found = terms.Fresh(wanted.Length);
        string call = PrologText.Apply(
            PrologText.Nonterminal(start),
            [.. found, .. terms.Fresh(words.AreCarriedBy(start) ? 2 : 0)]
        );
        string test = automata.StartTest is null
            ? "true"
            : string.Join(", ", [.. terms.Unifications, $"{PrologText.List(found)} = {PrologText.List(wanted)}"]);
        return ClauseTerms.NameVariables($"'lc:sentence' --> {call}, {words.Skip}{{{test}}}.");
    }

    private IEnumerable<string> Define(Automaton automaton, State from)
    {
        var (name, arity) = (nonterminals.NameOf(from)!, Along([]).Arity);
        if (from == automaton.States[0])
        {
            yield return "";
        }

        if (nonterminals.IsTabled(from))
        {
            yield return $":- table {name}//{arity}.";
        }

        if (from.Transitions.Count + from.Finals.Count == 0)
        {
            yield return $"{PrologText.Apply(name, [.. Enumerable.Repeat("_", arity)])} --> {{fail}}.";
        }

        // Orders that differ only in their marks or costs are one clause.
        HashSet<string> written = [];
        List<Transition> path = [];
        for (var pending = new Stack<(int Length, Transition? Last)>([(0, null)]); pending.Count > 0; )
        {
            var (length, last) = pending.Pop();
            path.RemoveRange(length, path.Count - length);
            path.AddRange(last is { } step ? [step] : []);
            var state = last?.Target ?? from;
            bool goesOn = last is null || nonterminals.NameOf(state) is null;
            foreach (
                string clause in (
                    goesOn ? state.Finals.Select(final => Along(path).End(final)) : [Along(path).Continue(state)]
                ).Where(written.Add)
            )
            {
                yield return clause;
            }

            for (int i = state.Transitions.Count - 1; goesOn && i >= 0; i--)
            {
                pending.Push((path.Count, state.Transitions[i]));
            }
        }

        DcgClause Along(List<Transition> steps)
        {
            var clause = new DcgClause(automaton, from, nonterminals, words);
            steps.ForEach(clause.Step);
            return clause;
        }
    }
}
