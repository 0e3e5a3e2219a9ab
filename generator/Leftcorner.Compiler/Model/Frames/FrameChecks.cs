using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model.Frames;

/// <summary>Checks that frames name only what exists, and that the rules can fill them.</summary>
internal sealed class FrameChecks
{
    private const int MostKinds = 64;

    private readonly IReadOnlyList<Statement> statements;
    private readonly DiagnosticBag diagnostics;
    private readonly HashSet<string> symbols,
        labels,
        classes,
        kinds = [];

    /// <summary>The words and lemmas of the rules, or null if open words can bring any other.</summary>
    private readonly HashSet<string>? words;
    private readonly Functions supplied;

    private FrameChecks(IReadOnlyList<Statement> statements, DiagnosticBag diagnostics)
    {
        (this.statements, this.diagnostics) = (statements, diagnostics);
        var daughters = statements.OfType<Rule>().SelectMany(rule => rule.Daughters).ToList();
        symbols =
        [
            .. statements
                .OfType<Rule>()
                .SelectMany(rule => rule.Uses)
                .Where(use => use.Kind != SymbolKind.Word)
                .Select(use => use.Name),
            .. statements.OfType<OpenWordStatement>().Select(open => open.Name),
        ];
        labels = [.. daughters.Select(daughter => daughter.Label).OfType<string>()];
        classes = [.. statements.OfType<ClassStatement>().Select(statement => statement.Name.Text)];
        words = daughters.Exists(daughter => daughter.Symbol is { Kind: SymbolKind.OpenWord, Name: not "$number" })
            ? null
            :
            [
                .. daughters
                    .Where(daughter => daughter.Symbol.Kind == SymbolKind.Word)
                    .Select(daughter => daughter.HeadWord?.Text ?? daughter.Symbol.Name)
                    .SelectMany(text => PartsOf(text)),
            ];
        var functions = new FunctionNames(statements);
        supplied = symbols
            .Concat(labels)
            .Aggregate(daughters.Exists(daughter => daughter.IsFunction) ? Functions.Marker : 0, (all, name) =>
                all | functions[name]
            );
    }

    /// <summary>It runs after coordination is lowered, since frames may name the labels and categories of the rules that that makes.</summary>
    public static void Run(List<Statement> statements, DiagnosticBag diagnostics, CancellationToken cancellation)
    {
        if (statements.Exists(statement => statement is FrameStatement or FunctionStatement or TenseStatement))
        {
            new FrameChecks(statements, diagnostics).Run(cancellation);
        }
    }

    private void Run(CancellationToken cancellation)
    {
        foreach (
            var name in statements
                .OfType<FunctionStatement>()
                .SelectMany(statement => statement.Names)
                .Where(name => !symbols.Contains(name.Text) && !labels.Contains(name.Text))
        )
        {
            diagnostics.Report(
                Descriptors.UndefinedFrameName,
                name.Location,
                $"No rule has a label or category '{name.Text}'.{Wording.Suggest(name.Text, labels.Concat(symbols), $"Label a daughter, as in {name.Text}:np.")}"
            );
        }

        foreach (var test in statements.OfType<TenseStatement>().SelectMany(tense => tense.Tests))
        {
            CheckTest(test);
        }

        foreach (var same in statements.OfType<FrameCostStatement>().GroupBy(cost => cost.Kind))
        {
            foreach (var other in same.Where(other => other.Cost != same.First().Cost))
            {
                diagnostics.Report(
                    Descriptors.ConflictingStatements,
                    other.Location,
                    $"This disagrees with '{same.First().Location.Excerpt}' at {same.First().Location}. Remove one of them."
                );
            }
        }

        foreach (var frame in statements.OfType<FrameStatement>())
        {
            cancellation.ThrowIfCancellationRequested();
            Check(frame);
        }
    }

    /// <summary>Spelling is compared loosely here, so that a warning is never wrong.</summary>
    private static IEnumerable<string> PartsOf(string text)
    {
        var pieces = new TextPieces();
        pieces.Split(text.Replace('İ', 'i').Replace('ı', 'i'), CaseRule.Ignore);
        return [.. Enumerable.Range(0, pieces.Count).Select(i => pieces.Key(i, i + 1))];
    }

    private bool IsWord(string text) => words is null || PartsOf(text).All(words.Contains);

    private void Check(FrameStatement frame)
    {
        if (frame.Kind == FrameKind.Frame && frame.Slots.Count > FrameStatement.MostSlots)
        {
            throw new LimitException(
                frame.Location,
                "FrameSlots",
                FrameStatement.MostSlots,
                "The frame has too many slots",
                "Split it, or move the optional ones to a 'slots' statement."
            );
        }

        foreach (var test in frame.Heads.Concat(frame.Slots.SelectMany(slot => slot.Condition)))
        {
            CheckTest(test);
        }

        foreach (
            var word in frame
                .Heads.Select(head => head.Word)
                .Where(word => word is { IsClass: false } && !IsWord(word.Text))
        )
        {
            diagnostics.Report(
                Descriptors.NeverFilled,
                word!.Location,
                $"The frame can never be filled: no rule has the word or lemma '{word.Text}'. Give a word its lemma, as in \"gave\"@give."
            );
        }

        Dictionary<string, FrameSlot> seen = [];
        foreach (var slot in frame.Slots)
        {
            // Shared slots may offer one phrase several roles.
            string condition =
                string.Join(
                    " ",
                    slot.Condition.Select(test => test.ToString()).OrderBy(text => text, StringComparer.Ordinal)
                ) + (frame.Kind == FrameKind.Shared ? $" {slot.Role}" : "");
            foreach (var marker in slot.Markers)
            {
                if (seen.TryGetValue($"{marker} {condition}", out var earlier))
                {
                    diagnostics.Report(
                        Descriptors.DuplicateSlot,
                        marker.Location,
                        $"The slot {marker} is here already, as '{earlier.Location.Excerpt}'. Remove one, give them different conditions, or write two frames."
                    );
                }

                seen[$"{marker} {condition}"] = slot;
            }

            CheckNames(frame, slot);
            if (slot.Need == Need.Required && WhyNeverFilled(frame, slot) is { } reason)
            {
                diagnostics.Report(
                    Descriptors.NeverFilled,
                    slot.Location,
                    $"The frame can never be filled: this slot is required, but {reason}"
                );
            }
        }
    }

    private void CheckNames(FrameStatement frame, FrameSlot slot)
    {
        var others = frame.Slots.Where(other => !ReferenceEquals(other, slot));
        foreach (
            var name in slot
                .Skips.Concat(slot.Swaps)
                .Concat(slot.Actors)
                .Where(name => !others.Any(other => other.IsCalled(name)))
        )
        {
            List<string> known =
            [
                .. others
                    .SelectMany(other => other.Markers.Select(marker => marker.ToString()).Append(other.Role))
                    .Distinct(),
            ];
            diagnostics.Report(
                Descriptors.NoSuchSlot,
                name.Location,
                $"The frame has no other slot {name}.{Wording.Suggest(name.ToString(), known, known.Count == 0 ? "Add it, or remove this." : $"It has {Wording.List(known)}.")}"
            );
        }
    }

    private string? WhyNeverFilled(FrameStatement frame, FrameSlot slot)
    {
        if (
            frame
                .Slots.TakeWhile(other => !ReferenceEquals(other, slot))
                .FirstOrDefault(other => other.Need == Need.Required && slot.Excludes(other)) is
            { } rival
        )
        {
            return $"so is '{rival.Location.Excerpt}', and {(rival.Role == slot.Role ? "both give one role" : "one closes the other")}. Make one of them optional.";
        }

        if ((slot.Functions & supplied) == 0)
        {
            string function = FunctionNames.Of(slot.Functions).First();
            return $"no daughter of any rule has the function '{function}'. Label one {function}:, or write: frames {function}: label.";
        }

        return slot.Functions == Functions.Oblique && (supplied & (Functions.Marker | Functions.Stranded)) == 0
                ? "no daughter of any rule is a marker. Put ~ before the preposition."
            : slot.Functions == Functions.Oblique && !slot.Markers.Any(marker => IsWord(marker.Text))
                ? $"no rule has the word {slot.Markers[0]}."
            : slot.Condition.Count > 0
            && slot.Condition.All(test => test.Word is { IsClass: false } word && !IsWord(word.Text))
                ? $"no rule has the word '{slot.Condition[0].Word!.Text}'."
            : null;
    }

    private void CheckTest(HeadTest test)
    {
        if (test.Symbol is { } symbol && !symbols.Contains(symbol.Text))
        {
            string advice = classes.Contains(symbol.Text)
                ? $" For the class, write #{symbol.Text}."
                : Wording.Suggest(symbol.Text, symbols, $"For the word, write \"{symbol.Text}\".");
            diagnostics.Report(
                Descriptors.UndefinedFrameName,
                symbol.Location,
                $"There is no category or open word '{symbol.Text}'.{advice}"
            );
        }
        else if (test.Symbol is not null && kinds.Add(test.Symbol.Text) && kinds.Count > MostKinds)
        {
            throw new LimitException(
                test.Symbol.Location,
                "FrameCategories",
                MostKinds,
                "Frames test too many categories",
                "Test classes of words instead."
            );
        }

        if (test.Word is { IsClass: true } word && !classes.Contains(word.Text))
        {
            diagnostics.Report(
                Descriptors.UndefinedFrameClass,
                word.Location,
                $"There is no class '{word.Text}'.{Wording.Suggest(word.Text, classes, $"Declare it, as in: class {word.Text}: word, word.")}"
            );
        }
    }
}
