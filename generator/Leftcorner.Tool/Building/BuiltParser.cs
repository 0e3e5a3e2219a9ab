namespace Leftcorner.Tool.Building;

/// <summary>A parser's assembly, the name of its class, the warnings that building it gave, and the paths of the files that its grammar includes.</summary>
internal sealed record BuiltParser(byte[] Image, string ClassName, bool UsesTags, string Warnings, string[] Includes);
