using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit.Prolog;

/// <summary>
/// Writes the automata that a parser runs as a definite clause grammar (DCG), so that both read a grammar in one way.
/// </summary>
internal sealed class DcgWriter(Grammar grammar, Automata automata)
{
    private readonly Nonterminals nonterminals = new(automata.Legal);
    private readonly DcgWords words = new(grammar, automata);

    /// <summary>The clauses are made as they are asked for, since there may be very many.</summary>
    public IEnumerable<string> Lines() => Preamble().Concat(automata.Legal.SelectMany(DefineMother));

    private List<string> Preamble()
    {
        List<string> lines = [DcgLibrary.Opening, .. words.Facts(), SentenceRule()];
        if (automata.Catalogue.Operations.Count > 0)
        {
            lines.AddRange(["", DcgLibrary.Values]);
        }

        if (grammar.OpenWords.Count > 0)
        {
            lines.AddRange(["", DcgLibrary.OpenWords]);
        }

        return lines;
    }

    /// <summary>Parses the start category with free fields, and only then asks what the start statement does.</summary>
    private string SentenceRule()
    {
        var terms = new ClauseTerms();
        var start = (Category)grammar[grammar.Start];
        string[] wanted = terms.FieldsOf(automata.StartTest?.Pattern, start);
        string[] found = terms.NewVariables(wanted.Length);
        string[] carriedWords = words.AreCarriedBy(start) ? [terms.NewVariable(), terms.NewVariable()] : [];
        string call = PrologText.Apply(PrologText.Nonterminal(start), [.. found, .. carriedWords]);
        string test = "true";
        if (automata.StartTest is not null)
        {
            string unification = $"{PrologText.List(found)} = {PrologText.List(wanted)}";
            test = string.Join(", ", terms.TakeUnifications().Append(unification));
        }

        return ClauseTerms.NameVariables($"'lc:sentence' --> {call}, {words.Skip}{{{test}}}.");
    }

    private IEnumerable<string> DefineMother(Automaton automaton) =>
        automaton.States.Where(nonterminals.Contains).SelectMany(state => Define(automaton, state)).Prepend("");

    private IEnumerable<string> Define(Automaton automaton, State nonterminal)
    {
        string name = nonterminals.NameOf(nonterminal);
        int arity = ClauseAlong([], automaton, nonterminal).Arity;
        if (nonterminals.IsTabled(nonterminal))
        {
            yield return $":- table {name}//{arity}.";
        }

        // Prolog takes a call of a nonterminal without clauses for an error.
        if (nonterminal.Transitions.Count == 0 && nonterminal.Finals.Count == 0)
        {
            yield return $"{PrologText.Apply(name, [.. Enumerable.Repeat("_", arity)])} --> {{fail}}.";
        }

        // Orders that differ only in their marks or costs are one clause.
        foreach (string clause in ClausesFrom(automaton, nonterminal).Distinct())
        {
            yield return clause;
        }
    }

    /// <summary>
    /// A depth-first search of the paths from a nonterminal, each as far as a final or a nonterminal.
    /// </summary>
    private IEnumerable<string> ClausesFrom(Automaton automaton, State nonterminal)
    {
        List<Transition> path = [];
        var pending = new Stack<(int Depth, Transition? Step)>([(0, null)]);
        while (pending.Count > 0)
        {
            var (depth, step) = pending.Pop();
            path.RemoveRange(depth, path.Count - depth);
            var state = nonterminal;
            if (step is { } transition)
            {
                path.Add(transition);
                state = transition.Target;
            }

            if (path.Count > 0 && nonterminals.Contains(state))
            {
                yield return ClauseAlong(path, automaton, nonterminal).ContinueIn(state);
                continue;
            }

            foreach (var final in state.Finals)
            {
                yield return ClauseAlong(path, automaton, nonterminal).EndAt(final);
            }

            for (int i = state.Transitions.Count - 1; i >= 0; i--)
            {
                // A list of words has no place inside a word.
                if (!state.Transitions[i].Label.Marks.HasFlag(DaughterMarks.EmptyAtSeam))
                {
                    pending.Push((path.Count, state.Transitions[i]));
                }
            }
        }
    }

    private DcgClause ClauseAlong(List<Transition> path, Automaton automaton, State from)
    {
        var clause = new DcgClause(automaton, from, nonterminals, words);
        path.ForEach(clause.Take);
        return clause;
    }
}
