using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Syntax;

namespace Leftcorner.Compiler.Model.Libraries;

/// <summary>A category, open word or class: the module that it belongs to, and its name there, with its mark.</summary>
internal readonly record struct Definition(Module Owner, string Name);

/// <summary>
/// What the names of one module mean. A name that the module defines is its own, even if a library offers it too.
/// Names are written as an <c>export</c> has them: <c>length</c>, <c>$unit</c> or <c>#metal</c>.
/// </summary>
internal sealed class ModuleScope
{
    private readonly DiagnosticBag diagnostics;
    private readonly Dictionary<string, Location> defined = [];
    private readonly Dictionary<string, List<Offer>> imported = [];
    private readonly Dictionary<string, Definition> exports = [];
    private readonly List<ModuleScope> libraries = [];

    /// <summary>The places of the names whose faults have been reported here.</summary>
    private readonly List<Location> faults = [];

    /// <param name="module">The module.</param>
    /// <param name="scopes">Those of the libraries that it includes.</param>
    /// <param name="diagnostics">Where to report.</param>
    public ModuleScope(Module module, Dictionary<Module, ModuleScope> scopes, DiagnosticBag diagnostics)
    {
        Module = module;
        this.diagnostics = diagnostics;
        foreach (var name in module.Statements.Select(NameDefinedBy).OfType<Word>())
        {
            if (!defined.ContainsKey(name.Text))
            {
                defined.Add(name.Text, name.Location);
            }
        }

        foreach (var import in module.Imports)
        {
            Take(import.Statement, scopes[import.Library]);
        }

        foreach (var name in module.Statements.OfType<ExportStatement>().SelectMany(export => export.Names))
        {
            Export(name);
        }
    }

    public Module Module { get; }

    /// <summary>The names that it takes from libraries and does not hide, where only one thing has the name.</summary>
    public IEnumerable<(string Name, Definition Meaning)> Imported =>
        imported.Where(name => name.Value.Count == 1).Select(name => (name.Key, name.Value[0].Definition));

    /// <summary>Statements that keep later checks from reporting the same names again.</summary>
    public IEnumerable<Statement> Faults => faults.Distinct().Select(place => new BrokenStatement(place));

    /// <summary>Whether a statement that could not be read may define or offer any name.</summary>
    private bool IsIncomplete => Module.Statements.Any(statement => statement is BrokenStatement);

    /// <summary>Whether it defines a name or takes it from a library.</summary>
    public bool Has(string name) => defined.ContainsKey(name) || imported.ContainsKey(name);

    /// <summary>Reports a category that a statement would change, if it is a library's.</summary>
    public void CheckIsOwn(Word category)
    {
        if (imported.TryGetValue(category.Text, out var offers))
        {
            diagnostics.Report(
                Descriptors.BadLibrary,
                category.Location,
                $"'{category.Text}' belongs to {offers[0].Library.Name}, so this statement cannot change it. "
                    + $"Say it of a category of your own, such as: my_{category.Text} --> {category.Text}."
            );
            faults.Add(category.Location);
        }
    }

    /// <summary>A name that means nothing is the module's own, and a later stage reports it.</summary>
    public Definition Resolve(string name, Location use)
    {
        if (imported.TryGetValue(name, out var offers))
        {
            CheckOnlyOne(name, offers, use);
            return offers[0].Definition;
        }

        if (!defined.ContainsKey(name))
        {
            CheckNotInner(name, use);
        }

        return new(Module, name);
    }

    private static Word? NameDefinedBy(Statement statement) =>
        statement switch
        {
            Rule rule => NameOf(rule.Mother),
            MetaruleStatement metarule => NameOf(metarule.Output.Mother),
            CoordinateStatement { Conjunct: not null } coordinate => NameOf(coordinate.Mother),
            BrokenStatement broken => broken.Mother,
            OpenWordStatement open => new(open.Name, open.NameLocation),
            ClassStatement named => named.Name with { Text = "#" + named.Name.Text },
            _ => null,
        };

    private static Word NameOf(SymbolUse mother) => new(mother.Name, mother.Location);

    private static Descriptor UndefinedKindOf(string name) =>
        Module.MarkOf(name) switch
        {
            "$" => Descriptors.UndefinedOpenWord,
            "#" => Descriptors.UndefinedClass,
            _ => Descriptors.UndefinedCategory,
        };

    private void Take(ImportStatement statement, ModuleScope library)
    {
        libraries.Add(library);
        var all = library.exports.Keys.Select(name => new Word(name, statement.Name.Location));
        foreach (var (offered, local) in statement.Only ?? all.Select(name => new ImportedName(name, name)))
        {
            if (!library.exports.TryGetValue(offered.Text, out var definition))
            {
                ReportNotOffered(offered, library);
                faults.Add(local.Location);
            }
            else if (defined.TryGetValue(local.Text, out var place))
            {
                WarnOfHiding(local.Text, place, offered.Text, library.Module);
            }
            else
            {
                AddOffer(local.Text, new(definition, library.Module));
            }
        }
    }

    /// <summary>Two libraries may both hand on what a third offers, and that is one thing.</summary>
    private void AddOffer(string name, Offer offer)
    {
        if (!imported.TryGetValue(name, out var offers))
        {
            imported.Add(name, [offer]);
        }
        else if (!offers.Exists(known => known.Definition == offer.Definition))
        {
            offers.Add(offer);
        }
    }

    private void Export(Word name)
    {
        if (!Has(name.Text) && !IsIncomplete)
        {
            string advice = Wording.Suggest(name.Text, defined.Keys, "Define it, or remove it here.");
            diagnostics.Report(
                UndefinedKindOf(name.Text),
                name.Location,
                $"The library has no '{name.Text}' to offer.{advice}"
            );
            faults.Add(name.Location);
        }

        exports[name.Text] = Has(name.Text) ? Resolve(name.Text, name.Location) : new(Module, name.Text);
    }

    private void CheckOnlyOne(string name, List<Offer> offers, Location use)
    {
        if (offers.Count > 1)
        {
            diagnostics.Report(
                Descriptors.ConflictingStatements,
                use,
                $"'{name}' is offered by {Wording.List(offers.Select(offer => offer.Library.Name!))}. "
                    + $"Give one another name, as in: include {offers[1].Library.Name}: {name} as {name}2."
            );
        }
    }

    /// <summary>A library's name that this module cannot see deserves a better message than an unknown one.</summary>
    private void CheckNotInner(string name, Location use)
    {
        if (IsIncomplete || NameResolver.IsBuiltIn(name) || faults.Exists(place => place.Text == name))
        {
            return;
        }

        if (libraries.Find(library => library.exports.ContainsKey(name)) is { } offerer)
        {
            ReportUnseen(name, use, $"{offerer.Module.Name} offers it, but the include does not take it by this name.");
        }
        else if (libraries.Find(library => library.defined.ContainsKey(name)) is { } owner)
        {
            ReportUnseen(name, use, $"{owner.Module.Name} has one, but offers only {owner.ListOffers()}.");
        }
    }

    private void ReportUnseen(string name, Location use, string reason)
    {
        diagnostics.Report(UndefinedKindOf(name), use, $"'{name}' is not defined here. {reason}");
        faults.Add(use);
    }

    private void ReportNotOffered(Word name, ModuleScope library)
    {
        if (!library.IsIncomplete)
        {
            string advice = Wording.Suggest(name.Text, library.exports.Keys, $"It offers {library.ListOffers()}.");
            diagnostics.Report(
                UndefinedKindOf(name.Text),
                name.Location,
                $"{library.Module.Name} does not offer '{name.Text}'.{advice}"
            );
        }
    }

    private void WarnOfHiding(string name, Location place, string offered, Module library)
    {
        string other = $"{Module.MarkOf(name)}their_{name.TrimStart('$', '#')}";
        diagnostics.Report(
            Descriptors.HiddenName,
            place,
            $"This '{name}' hides the one that {library.Name} offers, and does not add to it. "
                + $"Rename yours, or list what you take, as in: include {library.Name}: {offered} as {other}."
        );
    }

    private string ListOffers() => exports.Count == 0 ? "nothing" : Wording.List(exports.Keys);

    /// <summary>What a name means to the library that offers it, which need not be the one that defines it.</summary>
    private sealed record Offer(Definition Definition, Module Library);
}
