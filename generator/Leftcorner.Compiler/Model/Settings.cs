using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>Works out what holds for a whole grammar from its statements, and reports those that disagree.</summary>
internal sealed class Settings(IReadOnlyList<Statement> statements, DiagnosticBag diagnostics)
{
    public CaseRule FindCaseRule()
    {
        if (ValueOf(SettingStatement.Case) == SettingStatement.Sensitive)
        {
            return CaseRule.Sensitive;
        }

        // Turkish and Azerbaijani pair the capital I with a dotless ı.
        string? language = ValueOf(SettingStatement.Language)?.Split('-', '_')[0].ToLowerInvariant();
        return language is "tr" or "tur" or "az" or "aze" ? CaseRule.Turkic : CaseRule.Ignore;
    }

    public char FindDecimalMark() => ValueOf(SettingStatement.Decimal)?[0] ?? '.';

    /// <summary>A format may ask for strict matching, and a <c>loose</c> statement overrules that.</summary>
    public GrammarTraits FindMatching()
    {
        var named = GrammarTraits.None;
        foreach (var loose in statements.OfType<LooseStatement>())
        {
            named |= loose.Kind == LooseStatement.Accents ? GrammarTraits.LooseAccents : GrammarTraits.LoosePunctuation;
        }

        bool isStrict = named == GrammarTraits.None && ValueOf(SettingStatement.Matching) == SettingStatement.Strict;
        return isStrict ? GrammarTraits.None : named | GrammarTraits.MatchesLoosely;
    }

    /// <summary>The category that a statement names, or else the first rule's mother.</summary>
    public SymbolUse FindStart()
    {
        var starts = statements.OfType<StartStatement>().ToList();
        Agreement.Check(starts, start => SyntaxText.Of(start.Category), diagnostics);
        return starts.FirstOrDefault()?.Category ?? statements.OfType<Rule>().First().Mother.WithoutValues();
    }

    public Code? FindContextType()
    {
        var contexts = statements.OfType<ContextStatement>().ToList();
        Agreement.Check(contexts, context => context.Type.Text, diagnostics);
        return contexts.FirstOrDefault()?.Type;
    }

    /// <summary>It stands apart from the other costs, whose row is older.</summary>
    public double? FindMissingCost() => CostOf("missing");

    public RelaxationCosts FindRelaxationCosts() =>
        new(
            Value: CostOf("value") ?? 1,
            Condition: CostOf("condition") ?? 1,
            Order: CostOf("order") ?? 1,
            Extra: CostOf("extra") ?? 1.5,
            Unknown: CostOf("unknown") ?? 1.25,
            Spelling: CostOf("spelling") ?? 0.5,
            Fragment: CostOf("fragment") ?? 5
        );

    private string? ValueOf(string name)
    {
        var all = statements.OfType<SettingStatement>().Where(setting => setting.Name == name).ToList();
        var written = all.FindAll(setting => !setting.IsImplicit);
        Agreement.Check(written, setting => setting.Value, diagnostics);
        return written.Concat(all).FirstOrDefault()?.Value;
    }

    private double? CostOf(string kind)
    {
        var relaxations = statements.OfType<RelaxStatement>().Where(relax => relax.Kind == kind).ToList();
        Agreement.Check(relaxations, relax => relax.Cost, diagnostics);
        return relaxations.FirstOrDefault()?.Cost;
    }
}
