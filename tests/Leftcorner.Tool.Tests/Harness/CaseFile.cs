using Tomlyn;
using Tomlyn.Model;

namespace Leftcorner.Tool.Tests.Harness;

/// <summary>Reads a file of grammars with their right answers.</summary>
internal static class CaseFile
{
    /// <summary>The cases of a file in this project's folder, by name.</summary>
    public static Dictionary<string, TomlTable> Read(string file)
    {
        string text = File.ReadAllText(Repository.PathOf($"tests/Leftcorner.Tool.Tests/{file}"));
        var cases = (TomlTableArray)TomlSerializer.Deserialize<TomlTable>(text)!["case"];
        return cases.ToDictionary(given => (string)given["name"]);
    }
}
