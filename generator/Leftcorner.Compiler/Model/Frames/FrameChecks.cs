using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model.Frames;

/// <summary>Checks that frames name only what exists, and that the rules can fill them.</summary>
internal sealed class FrameChecks(FrameVocabulary vocabulary, BrokenStatements broken, DiagnosticBag diagnostics)
{
    /// <summary>The runtime gives each category that frames test one bit of a long.</summary>
    private const int MostTestedCategories = 64;

    private readonly HashSet<string> testedCategories = [];

    public static void Run(
        IReadOnlyList<Statement> statements,
        BrokenStatements broken,
        DiagnosticBag diagnostics,
        CancellationToken cancellation
    )
    {
        if (statements.Any(statement => statement is FrameStatement or FunctionStatement or TenseStatement))
        {
            new FrameChecks(new FrameVocabulary(statements), broken, diagnostics).CheckAll(statements, cancellation);
        }
    }

    private void CheckAll(IReadOnlyList<Statement> statements, CancellationToken cancellation)
    {
        foreach (var name in statements.OfType<FunctionStatement>().SelectMany(function => function.Names))
        {
            CheckLabelOrSymbol(name);
        }

        foreach (var test in statements.OfType<TenseStatement>().SelectMany(tense => tense.Tests))
        {
            CheckTest(test);
        }

        foreach (var sameKind in statements.OfType<FrameCostStatement>().GroupBy(setting => setting.Kind))
        {
            Agreement.Check(sameKind, setting => setting.Cost, diagnostics);
        }

        foreach (var frame in statements.OfType<FrameStatement>())
        {
            cancellation.ThrowIfCancellationRequested();
            CheckFrame(frame);
        }
    }

    private void CheckFrame(FrameStatement frame)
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

        foreach (var test in frame.Tests)
        {
            CheckTest(test);
        }

        foreach (var word in frame.Heads.Where(vocabulary.LacksWordOf).Select(head => head.Word).OfType<WordTest>())
        {
            diagnostics.Report(
                Descriptors.NeverFilled,
                word.Location,
                $"The frame can never be filled: no rule has the word or lemma '{word.Text}'. "
                    + "Give a word its lemma, as in \"gave\"@give."
            );
        }

        new SlotChecks(frame, vocabulary, diagnostics).Run();
    }

    private void CheckLabelOrSymbol(Word name)
    {
        if (
            vocabulary.Symbols.Contains(name.Text)
            || vocabulary.Labels.Contains(name.Text)
            || broken.MayDefine(name.Text)
        )
        {
            return;
        }

        var known = vocabulary.Labels.Concat(vocabulary.Symbols);
        string advice = Wording.Suggest(name.Text, known, $"Label a daughter, as in {name.Text}:np.");
        diagnostics.Report(
            Descriptors.UndefinedFrameName,
            name.Location,
            $"No rule has a label or category '{name.Text}'.{advice}"
        );
    }

    private void CheckTest(HeadTest test)
    {
        if (test.Symbol is not null)
        {
            CheckTestedSymbol(test.Symbol);
        }

        if (
            test.Word is { IsClass: true } named
            && !vocabulary.Classes.Contains(named.Text)
            && !broken.Mentions(named.Text)
        )
        {
            diagnostics.Report(
                Descriptors.UndefinedFrameClass,
                named.Location,
                ClassChecks.DescribeUndefined(named.Text, vocabulary.Classes)
            );
        }
    }

    private void CheckTestedSymbol(Word name)
    {
        if (vocabulary.Symbols.Contains(name.Text))
        {
            testedCategories.Add(name.Text);
            if (testedCategories.Count > MostTestedCategories)
            {
                throw new LimitException(
                    name.Location,
                    "FrameCategories",
                    MostTestedCategories,
                    "Frames test too many categories",
                    "Test classes of words instead."
                );
            }
        }
        else if (!broken.MayDefine(name.Text))
        {
            string advice = vocabulary.Classes.Contains(name.Text)
                ? $" For the class, write #{name.Text}."
                : Wording.Suggest(name.Text, vocabulary.Symbols, $"For the word, write \"{name.Text}\".");
            diagnostics.Report(
                Descriptors.UndefinedFrameName,
                name.Location,
                $"There is no category or open word '{name.Text}'.{advice}"
            );
        }
    }
}
