using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Leftcorner.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Leftcorner.Tests.Harness;

/// <summary>
/// A user's project in memory: the real generator runs on its grammar files, and Roslyn compiles the result with the
/// user's C#.
/// </summary>
internal sealed class TestProject(params (string Path, string Text)[] files)
{
    private static readonly MetadataReference[] References =
    [
        .. Directory
            .GetFiles(Path.GetDirectoryName(typeof(object).Assembly.Location)!, "System.*.dll")
            .Where(path => !path.Contains("Native", StringComparison.Ordinal))
            .Concat([
                typeof(Parser).Assembly.Location,
                Path.Combine(AppContext.BaseDirectory, "Leftcorner.Times.dll"),
                Path.Combine(AppContext.BaseDirectory, "Leftcorner.Treebanks.dll"),
            ])
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private GeneratorDriver? driver;

    public TestProject(string grammar)
        : this(("G.idlp", grammar)) { }

    /// <summary>
    /// The user's own code. It has the implicit usings of a new project, and <c>using Leftcorner;</c>.
    /// </summary>
    public string? CSharp { get; init; }

    /// <summary>Whether that code has top-level statements.</summary>
    public bool IsProgram { get; init; }

    public string RootNamespace { get; init; } = "";

    public IReadOnlyList<(string Path, string Name, string Value)> Metadata { get; init; } = [];

    public IReadOnlyList<GrammarFile> Files { get; } =
    [.. files.Select(file => new GrammarFile(BuildSettings.ProjectFolder + file.Path, file.Text))];

    /// <summary>The generator, once it has run.</summary>
    public GeneratorDriver Driver =>
        driver ??= CSharpGeneratorDriver
            .Create(
                [new ParserGenerator().AsSourceGenerator()],
                Files,
                Syntax,
                new BuildSettings(RootNamespace, Metadata),
                new(default, trackIncrementalGeneratorSteps: true)
            )
            .RunGenerators(UserCode);

    /// <summary>What the generator reported.</summary>
    public IReadOnlyList<Finding> Findings => [.. Run.Diagnostics.Select(Describe)];

    /// <summary>The generated C#, by hint name.</summary>
    public IReadOnlyDictionary<string, string> Sources =>
        Run.GeneratedSources.ToDictionary(source => source.HintName, source => source.SourceText.ToString());

    /// <summary>The C# compiler's warnings and errors.</summary>
    public IReadOnlyList<Finding> CSharpFindings => Faults(Compilation.GetDiagnostics());

    public CSharpCompilation UserCode =>
        field ??= CSharpCompilation.Create(
            "UserProject",
            CSharp is null
                ? []
                :
                [
                    CSharpSyntaxTree.ParseText(CSharp, Syntax, BuildSettings.ProjectFolder + "User.cs"),
                    CSharpSyntaxTree.ParseText(Usings, Syntax),
                ],
            References,
            new(
                IsProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
                nullableContextOptions: NullableContextOptions.Enable,
                concurrentBuild: false,
                warningLevel: 9999
            )
        );

    /// <summary>The built project. The test fails if a grammar has an error, or the C# so much as a warning.</summary>
    public Assembly Assembly => field ??= Build();

    private static string Usings =>
        "global using System; global using System.Collections.Generic; global using System.Linq; global using System.Threading; global using Leftcorner;";

    /// <summary>Generated code must need no more than C# 9, and its XML comments must be well formed.</summary>
    private CSharpParseOptions Syntax =>
        CSharp is null
            ? new(LanguageVersion.CSharp9, DocumentationMode.Diagnose)
            : new(LanguageVersion.Latest, preprocessorSymbols: ["NET7_0_OR_GREATER"]);

    private GeneratorRunResult Run =>
        Driver.GetRunResult().Results.Single() is var run && run.Exception is { } fault
            ? throw new InvalidOperationException("The generator threw.", fault)
            : run;

    private CSharpCompilation Compilation =>
        field ??= UserCode.AddSyntaxTrees(Run.GeneratedSources.Select(source => source.SyntaxTree));

    /// <summary>A new instance of the project's only parser, or of the one with this full name.</summary>
    public Parser Load(string? className = null) =>
        (Parser)
            Activator.CreateInstance(
                className is null
                    ? Assembly.GetTypes().Single(type => type.IsSubclassOf(typeof(Parser)))
                    : Assembly.GetType(className, throwOnError: true)!,
                nonPublic: true
            )!;

    /// <summary>
    /// Calls <c>Probe.Run</c>, a static method of the user's C#, which can use the generated members by their names.
    /// </summary>
    public object? Probe(params object?[] arguments) =>
        Assembly
            .GetType("Probe", throwOnError: true)!
            .GetMethod("Run", BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)!
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    private Assembly Build()
    {
        Assert.True(
            !Findings.Any(finding => finding.IsError),
            string.Join("\n", Findings.Where(finding => finding.IsError))
        );
        using var image = new MemoryStream();
        var faults = Faults(Compilation.Emit(image).Diagnostics);
        Assert.True(faults.Count == 0, string.Join("\n", faults));
        image.Position = 0;
        return new AssemblyLoadContext(null).LoadFromStream(image);
    }

    /// <summary>
    /// No analyzer runs here, so this leaves out what <see cref="GoalNameSuppressor"/> would. The package tests run the
    /// real one.
    /// </summary>
    private List<Finding> Faults(IEnumerable<Diagnostic> diagnostics) =>
        [
            .. diagnostics
                .Where(diagnostic => diagnostic is { Severity: >= DiagnosticSeverity.Warning, Id: not "CS8826" })
                .Select(Describe),
        ];

    private Finding Describe(Diagnostic diagnostic)
    {
        var (place, span) = (diagnostic.Location.GetMappedLineSpan(), diagnostic.Location.SourceSpan);
        string text = diagnostic.Location.IsInSource
            ? ""
            : Files.FirstOrDefault(file => file.Path == place.Path)?.Text.Substring(span.Start, span.Length) ?? "";
        string path = (place.Path ?? "").Replace(BuildSettings.ProjectFolder, "", StringComparison.Ordinal);
        return new(
            diagnostic.Id,
            diagnostic.Severity,
            path,
            place.StartLinePosition.Line + 1,
            place.StartLinePosition.Character + 1,
            text,
            diagnostic.GetMessage(CultureInfo.InvariantCulture)
        );
    }
}
