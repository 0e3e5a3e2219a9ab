namespace Leftcorner.Benchmarks.Suites;

/// <summary>The samples time themselves, and print tables of their own.</summary>
internal static class Samples
{
    public static IEnumerable<Row> Run()
    {
        (string Name, string[] Arguments)[] modes =
        [
            ("Japanese", ["--benchmark", Corpus.SharedPath("data/ud/ja_gsd-ud-dev.conllu")]),
            ("English", ["--benchmark", Corpus.SharedPath("data/ud/en_ewt-ud-dev.conllu")]),
            ("English", ["--benchmark-coordination"]),
            ("EnglishToJapanese", ["--benchmark", Corpus.SharedPath("data/enja/dev.en")]),
        ];

        foreach (var (name, arguments) in modes)
        {
            Console.WriteLine(
                $"\n{name}:\n\n{new Command(["dotnet", "run", "-c", "Release", "--project", Repository.PathOf("samples/" + name), "--", .. arguments]).Read()}"
            );
        }

        return [];
    }
}
