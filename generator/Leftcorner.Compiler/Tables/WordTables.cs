using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Tables;

/// <summary>The tables by which the scanner finds words, and the look-ahead of each.</summary>
internal static class WordTables
{
    /// <summary><paramref name="transitions"/> are all those of the legal automata that read a word, each with its row.</summary>
    public static void Write(
        Grammar grammar,
        IEnumerable<(Category Mother, State State, TransitionRow Row)> transitions,
        LeftCorners corners,
        int[] opensAhead,
        TablePools pools,
        Dictionary<Table, string> tables
    )
    {
        var uses = transitions.ToLookup(t => t.Row.Symbol);
        var words = grammar.Symbols.Skip(grammar.Categories.Count).ToList();
        var classes = words
            .GroupBy(word => new IntSequence([
                word is Terminal terminal
                    ? LengthOf(terminal) * (terminal.IsIgnored ? -1 : 1)
                    : int.MinValue + word.Index,
                .. uses[word.Index].SelectMany(use => new[] { use.State.Index, use.Row.Label, use.Row.Target }),
            ]))
            .ToList();

        // Classes that differ only in their values are read by the same states.
        Dictionary<IntSequence, (BitRow Begins, BitRow Follows)> around = [];
        var classOf = classes
            .SelectMany((members, index) => members.Select(word => (word, index)))
            .ToDictionary(member => member.word, member => member.index);
        tables[Table.WordClasses] = TablePools.Pack(
            classes.Select(members =>
            {
                var readers = uses[members.First().Index].Select(use => (use.Mother, use.State)).Distinct().ToList();
                var key = new IntSequence([.. readers.Select(reader => reader.State.Index)]);
                if (!around.TryGetValue(key, out var sets))
                {
                    var (begins, follows) = corners.Around(readers);
                    around[key] = sets = (pools.Set(begins), pools.Set(follows));
                }

                int list = pools.List(readers.Count > 0 ? members.Select(word => word.Index) : []);
                bool ignored = members.First() is Terminal { IsIgnored: true };
                int opensNext = uses[members.First().Index]
                    .Aggregate(ignored ? ~0 : 0, (set, use) => set | opensAhead[use.Row.Target]);
                return new WordClassRow(
                    sets.Begins,
                    sets.Follows,
                    list,
                    members.First() is Terminal word ? LengthOf(word) : 1,
                    ignored ? 1 : 0,
                    opensNext
                );
            })
        );
        tables[Table.Terminals] = TablePools.Pack(
            words.Select(word => new TerminalRow(
                pools.Text((word as Terminal)?.Key ?? ""),
                pools.Text(word.Name),
                classOf[word]
            ))
        );
        tables[Table.OpenWords] = TablePools.Pack(
            grammar.OpenWords.Select(open => new OpenWordRow(
                open.Kind,
                pools.Texts(
                    (open.Declaration?.Texts ?? [])
                        .Skip(open.Kind == OpenWordKind.Pattern ? 1 : 0)
                        .Select(text => text.Text)
                )
            ))
        );
        tables[Table.WordHash] = TablePools.Pack(Hash(grammar));
    }

    private static int LengthOf(Terminal word) => word.Key.Count(c => c == ' ') + 1;

    private static WordHashRow[] Hash(Grammar grammar)
    {
        var pieces = new TextPieces();
        List<WordHashRow> entries = [];
        HashSet<uint> prefixes = [];
        foreach (var word in grammar.Terminals)
        {
            pieces.Split(word.Name, grammar.Case);
            uint hash = 0;
            for (int i = 0; i < pieces.Count; i++)
            {
                hash = TextPieces.Extend(hash, pieces[i]);
                if (i == pieces.Count - 1 || prefixes.Add(hash))
                {
                    entries.Add(new(hash, i == pieces.Count - 1 ? word.Index : WordHashRow.Prefix));
                }
            }
        }

        int size = 2;
        while (size * 2 < (entries.Count * 3) + 2)
        {
            size *= 2;
        }

        var slots = new WordHashRow[size];
        foreach (var entry in entries)
        {
            int at = WordHashRow.Home(entry.Hash, size - 1);
            while (slots[at].Symbol != WordHashRow.Empty)
            {
                at = (at + 1) & (size - 1);
            }

            slots[at] = entry;
        }

        return slots;
    }
}
