using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Model;

/// <summary>
/// Fills the symbol table: first with what the statements define, and then with what they use. An undefined name is
/// reported and gets a symbol too, so that later checks can look up any name.
/// </summary>
internal sealed class NameResolver(SymbolTable symbols, BrokenStatements broken, DiagnosticBag diagnostics)
{
    private static readonly Dictionary<string, OpenWordKind> BuiltInOpenWords = new()
    {
        ["$number"] = OpenWordKind.Number,
        ["$integer"] = OpenWordKind.Integer,
        ["$word"] = OpenWordKind.Word,
        ["$text"] = OpenWordKind.Text,
        ["$token"] = OpenWordKind.Token,
        ["$unknown"] = OpenWordKind.Unknown,
    };

    public static bool IsBuiltIn(string name) => BuiltInOpenWords.ContainsKey(name);

    public void Resolve(IReadOnlyList<Statement> statements, SymbolUse start)
    {
        var rules = statements.OfType<Rule>().ToList();
        foreach (var rule in rules)
        {
            symbols.GetOrAddCategory(rule.Mother.Name, rule.Mother.Location).Rules.Add(rule);
        }

        DeclareOpenWords(statements.OfType<OpenWordStatement>());
        foreach (var rule in rules)
        {
            foreach (var daughter in rule.Daughters)
            {
                Resolve(daughter.Symbol, rule.Conventions);
            }
        }

        AssignTypes(statements.OfType<TypeStatement>());
        DeclarePlaceholders(statements.OfType<PlaceholderStatement>());
        Resolve(start, rules[0].Conventions);
        foreach (var term in statements.OfType<OrderStatement>().SelectMany(order => order.SymbolUses()))
        {
            Resolve(term, RuleConventions.Default);
        }

        foreach (var word in statements.OfType<IgnoreStatement>().SelectMany(ignore => ignore.Words))
        {
            symbols.GetOrAddTerminal(word.Text).IsIgnored = true;
        }
    }

    private void DeclareOpenWords(IEnumerable<OpenWordStatement> declarations)
    {
        foreach (var sameName in declarations.GroupBy(declaration => declaration.Name))
        {
            Agreement.Check(sameName, declaration => declaration.Location.Excerpt, diagnostics);
            var first = sameName.First();
            symbols.AddOpenWord(first.Name, first.Kind, first);
        }
    }

    private void AssignTypes(IEnumerable<TypeStatement> statements)
    {
        var assignments = statements.SelectMany(typed =>
            typed.Categories.Select(name => (Name: name, Statement: typed))
        );
        foreach (var sameName in assignments.GroupBy(assignment => assignment.Name.Text))
        {
            var (name, first) = sameName.First();
            var category = ResolveCategory(name.Text, name.Location, RuleConventions.Default);
            Agreement.Check(sameName.Select(assignment => assignment.Statement), typed => typed.Type.Text, diagnostics);
            category.Type = first.Type;
        }
    }

    /// <summary>The grammar's own statement wins over a library's.</summary>
    private void DeclarePlaceholders(IEnumerable<PlaceholderStatement> statements)
    {
        foreach (var sameName in statements.GroupBy(statement => statement.Category.Text))
        {
            var own = sameName.Where(statement => statement.Library is null).ToList();
            Agreement.Check(own, statement => statement.Label, diagnostics);
            var (name, label, _) = own.Concat(sameName).First();
            symbols.AddPlaceholder(ResolveCategory(name.Text, name.Location, RuleConventions.Default), label);
        }
    }

    private void Resolve(SymbolUse use, RuleConventions conventions)
    {
        switch (use.Kind)
        {
            case SymbolKind.Word:
                symbols.GetOrAddTerminal(use.Name);
                break;
            case SymbolKind.OpenWord:
                ResolveOpenWord(use);
                break;
            case SymbolKind.Category:
                ResolveCategory(use.Name, use.Location, conventions);
                break;
        }
    }

    private void ResolveOpenWord(SymbolUse use)
    {
        if (symbols.HasOpenWord(use.Name))
        {
            return;
        }

        bool isBuiltIn = BuiltInOpenWords.TryGetValue(use.LocalName, out var kind);
        if (!isBuiltIn && !broken.Mentions(use.Name))
        {
            var declared = symbols.OpenWords.Where(open => open.StandsFor is null).Select(open => open.Name);
            string[] known = [.. declared, .. BuiltInOpenWords.Keys, NumberImports.Cardinal, NumberImports.Ordinal];
            string advice = NameAdvice.ForOpenWord(use.Name, known, symbols);
            diagnostics.Report(
                Descriptors.UndefinedOpenWord,
                use.Location,
                $"The open word '{use.Name}' is not declared.{advice}"
            );
        }

        symbols.AddOpenWord(use.Name, kind, declaration: null);
    }

    /// <summary>A category without rules is an error at each use or, where it is tolerated, one warning.</summary>
    private Category ResolveCategory(string name, Location location, RuleConventions conventions)
    {
        var known = symbols.FindCategory(name);
        if (known is { Rules.Count: > 0 })
        {
            return known;
        }

        var category = symbols.GetOrAddCategory(name, location);
        if (broken.MayDefine(name))
        {
            return category;
        }

        if (!conventions.ToleratesUndefinedCategories)
        {
            ReportUndefined(Descriptors.UndefinedCategory, name, location);
        }
        else if (known is null)
        {
            ReportUndefined(Descriptors.ToleratedUndefinedCategory, name, location);
        }

        return category;
    }

    private void ReportUndefined(Descriptor descriptor, string name, Location use)
    {
        var defined = symbols.Categories.Where(category => category.IsDefined).Select(category => category.Name);
        string advice = diagnostics.IsFull(descriptor) ? "" : NameAdvice.ForCategory(name, defined, symbols);
        var withoutValues = use with { Length = Math.Min(use.Length, name.Length) };
        diagnostics.Report(descriptor, withoutValues, $"The category '{name}' has no rule.{advice}");
    }
}
