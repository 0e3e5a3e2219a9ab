namespace Leftcorner.Package.Tests;

/// <summary>A user's folder, which knows nothing of the checkout.</summary>
public sealed class Folder(Feed feed, string path)
{
    public string PathOf(string file) => Path.Combine(path, file);

    public Folder Write(string file, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(file))!);
        File.WriteAllText(PathOf(file), text);
        return this;
    }

    /// <summary>
    /// Writes a project, named after the folder, that references the package. By default it is what <c>dotnet new
    /// console</c> gives.
    /// </summary>
    public Folder WriteProject(
        string items = "",
        string properties =
            "<OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings><Nullable>enable</Nullable>"
    ) =>
        Write(
            Path.GetFileName(path) + ".csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>{properties}<TreatWarningsAsErrors>true</TreatWarningsAsErrors></PropertyGroup>
              <ItemGroup><PackageReference Include="Leftcorner" Version="{Feed.Version}" />{items}</ItemGroup>
            </Project>
            """
        );

    public Outcome Dotnet(params string[] arguments) => Run("dotnet", arguments);

    public Outcome Run(string program, params string[] arguments) => feed.Run(path, program, arguments);
}
