using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Emit;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Leftcorner.Tool.Building;

/// <summary>The C# files of the command line, which hold a grammar's goals and types.</summary>
internal sealed class UserCode
{
    private readonly List<SyntaxTree> trees = [];

    /// <summary>All that stands directly in a file or a namespace, so no nested type.</summary>
    private readonly List<SyntaxNode> declarations = [];

    public UserCode(IEnumerable<SourceFile> files)
    {
        foreach (var file in files)
        {
            var tree = CSharpSyntaxTree.ParseText(file.Text, path: file.Path);
            trees.Add(tree);
            declarations.AddRange(tree.GetRoot().DescendantNodes(IsFileOrNamespace));
        }
    }

    public bool HasTopLevelStatements => declarations.OfType<GlobalStatementSyntax>().Any();

    private IEnumerable<ClassDeclarationSyntax> Classes => declarations.OfType<ClassDeclarationSyntax>();

    /// <summary>
    /// The name that the generated class needs to join the user's part of it. Without such a part, the parser has the
    /// usual name and goes beside the user's types.
    /// </summary>
    public ParserName FindParser(string usualName)
    {
        if (FindParserPart(usualName) is { } part)
        {
            return new(NamespaceOf(part), part.Identifier.Text);
        }

        var firstType = declarations.OfType<BaseTypeDeclarationSyntax>().FirstOrDefault();
        return new(firstType is null ? "" : NamespaceOf(firstType), usualName);
    }

    /// <summary>
    /// The files may hold the goals of a project's other parsers, whose generated halves are not here. Those become
    /// ordinary methods. Spaces replace the word <c>partial</c>, so no text moves and errors keep their places.
    /// </summary>
    public IEnumerable<SyntaxTree> WithoutOtherParsers(ParserName parser)
    {
        var orphans = FindMethodsWithoutDeclaration(parser);
        foreach (var tree in trees)
        {
            var keywords = orphans
                .Where(method => method.SyntaxTree == tree)
                .SelectMany(method => method.Modifiers)
                .Where(modifier => modifier.IsKind(SyntaxKind.PartialKeyword));
            var blanks = keywords.Select(keyword => new TextChange(keyword.Span, new(' ', keyword.Span.Length)));
            yield return tree.WithChangedText(tree.GetText().WithChanges(blanks));
        }
    }

    private static bool IsFileOrNamespace(SyntaxNode node) =>
        node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax;

    private static string NamespaceOf(SyntaxNode type)
    {
        var outermostFirst = type.Ancestors().OfType<BaseNamespaceDeclarationSyntax>().Reverse();
        return string.Join('.', outermostFirst.Select(space => space.Name.ToString()));
    }

    private static IEnumerable<MethodDeclarationSyntax> MethodsOf(ClassDeclarationSyntax type) =>
        type.Members.OfType<MethodDeclarationSyntax>();

    private static bool IsPartial(MemberDeclarationSyntax member) => member.Modifiers.Any(SyntaxKind.PartialKeyword);

    private static bool HasBody(MethodDeclarationSyntax method) =>
        method.Body is not null || method.ExpressionBody is not null;

    private static bool ImplementsPartialMethod(ClassDeclarationSyntax type) =>
        MethodsOf(type).Any(method => IsPartial(method) && HasBody(method));

    /// <summary>The partial class that is most likely the user's part of the parser.</summary>
    private ClassDeclarationSyntax? FindParserPart(string usualName)
    {
        var parts = Classes.Where(IsPartial).ToList();
        return parts.Find(type => type.Identifier.Text == usualName)
            ?? parts.Find(type => type.Identifier.Text.EndsWith("Parser", StringComparison.Ordinal))
            ?? parts.Find(ImplementsPartialMethod);
    }

    /// <summary>The methods outside the parser that no part of their class declares without a body.</summary>
    private List<MethodDeclarationSyntax> FindMethodsWithoutDeclaration(ParserName parser)
    {
        List<MethodDeclarationSyntax> found = [];
        var otherClasses = Classes.Where(type => type.Identifier.Text != parser.Class);
        foreach (var parts in otherClasses.GroupBy(type => type.Identifier.Text))
        {
            var methods = parts.SelectMany(MethodsOf);
            foreach (var namesakes in methods.GroupBy(method => method.Identifier.Text))
            {
                if (namesakes.All(HasBody))
                {
                    found.AddRange(namesakes);
                }
            }
        }

        return found;
    }
}
