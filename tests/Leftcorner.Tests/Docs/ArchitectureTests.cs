using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Leftcorner.Compiler;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Leftcorner.Tests.Docs;

/// <summary>
/// The order of stages and layers that docs/architecture.md gives. It is checked on the compiled types, because public
/// types share one namespace and <c>using</c> lines say nothing of them.
/// </summary>
public class ArchitectureTests
{
    private const string Compiler = "generator/Leftcorner.Compiler";
    private const string Runtime = "runtime/Leftcorner.Runtime";

    private static readonly Lazy<List<Use>> RuntimeUses = new(() => UsesIn(Runtime, typeof(Parser).Assembly));

    [Fact]
    public void A_stage_of_the_compiler_uses_only_earlier_ones()
    {
        string[] stages = ["Diagnostics", "Syntax", "Model", "Expansion", "Analysis", "Tables", "Emit"];
        Assert.Equal(stages.Order(), FoldersOf(Compiler));

        // The files beside the folders run the stages.
        AssertLayered(UsesIn(Compiler, typeof(GrammarCompiler).Assembly), [.. stages, ""]);
    }

    [Fact]
    public void A_layer_of_the_runtime_uses_only_those_below_it()
    {
        string[] layers =
        [
            "Shared",
            "Collections",
            "Tables",
            "Terms",
            "Text",
            "Chart",
            "Forest",
            "Results",
            "Searches",
            "Passes",
            "Parser",
        ];
        Assert.Equal(layers.Order(), FoldersOf(Runtime));
        AssertLayered(RuntimeUses.Value, layers);
    }

    [Fact]
    public void A_pass_uses_no_other_pass_and_no_search()
    {
        var fromPasses = RuntimeUses.Value.FindAll(use => use.From.Layer == "Passes");
        Assert.Equal(3, fromPasses.Select(use => use.From.Folder).Distinct().Count());
        Assert.DoesNotContain(fromPasses, use => use.To.Layer == "Searches");
        Assert.DoesNotContain(fromPasses, use => use.To.Layer == "Passes" && use.To.Folder != use.From.Folder);
    }

    [Theory]
    [InlineData(Compiler)]
    [InlineData(Runtime)]
    [InlineData("generator/Leftcorner.Generator")]
    [InlineData("generator/Leftcorner.Tool")]
    [InlineData("runtime/Leftcorner.Treebanks")]
    public void No_type_is_spread_over_several_files(string project)
    {
        var types = DeclaredTypes(project).GroupBy(type => type.Name).ToList();
        Assert.NotEmpty(types);
        Assert.Empty(types.Where(parts => parts.Count() > 1).Select(parts => parts.Key));
    }

    private static void AssertLayered(List<Use> uses, string[] lowestFirst)
    {
        int Height(Declared type) => Array.IndexOf(lowestFirst, type.Layer);

        // Every layer must be seen to use some type, or the check could pass by seeing nothing.
        Assert.Equal(lowestFirst.Order(), uses.Select(use => use.From.Layer).Distinct().Order());
        var upward = uses.Where(use => Height(use.To) > Height(use.From));
        Assert.Empty(upward.Select(use => $"{use.From.Name} uses {use.To.Name}").Distinct());
    }

    private static IEnumerable<string?> FoldersOf(string project) =>
        Directory.GetDirectories(Repository.PathOf(project)).Select(Path.GetFileName).Except(["bin", "obj"]).Order();

    /// <summary>
    /// Every use of one of a project's types by another. A nested type counts as the type that holds it.
    /// </summary>
    private static List<Use> UsesIn(string project, System.Reflection.Assembly assembly)
    {
        var declared = DeclaredTypes(project).ToDictionary(type => type.Name);
        Declared? Find(IType type) => declared.GetValueOrDefault(type.FullName.Split('+', '/', '<', '[', '&', '*')[0]);

        var uses =
            from type in new ArchLoader().LoadAssembly(assembly).Build().Types
            from dependency in type.Dependencies
            from target in dependency.TargetGenericArguments.Select(argument => argument.Type).Append(dependency.Target)
            let use = (From: Find(type), To: Find(target))
            where use.From is not null && use.To is not null
            select new Use(use.From, use.To);
        return [.. uses.Distinct()];
    }

    private static IEnumerable<Declared> DeclaredTypes(string project)
    {
        string root = Repository.PathOf(project);
        foreach (string path in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories))
        {
            string folder = Path.GetDirectoryName(Path.GetRelativePath(root, path))!.Replace('\\', '/');
            if (folder.Split('/')[0] is "bin" or "obj")
            {
                continue;
            }

            var file = CSharpSyntaxTree.ParseText(File.ReadAllText(path)).GetCompilationUnitRoot();
            foreach (var space in file.Members.OfType<BaseNamespaceDeclarationSyntax>())
            {
                foreach (var type in space.Members.OfType<BaseTypeDeclarationSyntax>())
                {
                    string arity = type is TypeDeclarationSyntax { Arity: > 0 } generic ? $"`{generic.Arity}" : "";
                    yield return new($"{space.Name}.{type.Identifier}{arity}", folder);
                }
            }
        }
    }

    private sealed record Declared(string Name, string Folder)
    {
        public string Layer => Folder.Split('/')[0];
    }

    private sealed record Use(Declared From, Declared To);
}
