using System.Text.RegularExpressions;
using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Model.References;
using static Leftcorner.Tests.FrontEnd.Compiling;

namespace Leftcorner.Tests.FrontEnd;

/// <summary>In these grammars each definition of one name is marked «so», and each use ⟦so⟧.</summary>
public partial class ReferenceTests
{
    [Theory]
    [InlineData(
        "np",
        """start ⟦np⟧. «np»(X) --> ⟦np⟧(X), pp | "np". pp --> np:"in", (<^⟦np⟧[+def]>*). ⟦np⟧ << pp. test ⟦np⟧: "np"."""
    )]
    [InlineData("n", """type s, ⟦n⟧: string. s --> ⟦n⟧. +«n» --> "a". «n» --> "b".""")]
    [InlineData("n", """s --> ⟦n⟧, v => v ⟦n⟧@x | n:v => n. «n» --> "a". v --> "b".""")]
    [InlineData("n", """s --> ⟦n⟧. «n»[+pl] --> "a". default ⟦n⟧[-pl]. restrict not ⟦n⟧[+pl, +sg].""")]
    [InlineData(
        "n",
        """
            vp --> v, ⟦n⟧. metarule m: vp --> v, ... ==> vp --> v, ⟦n⟧, ... => ⟦n⟧.
            metarule k: ⟦n⟧ --> ... ==> «n» --> ... .
            """
    )]
    [InlineData(
        "n",
        """
            «n» --> "a". coordinate ⟦n⟧ with "or" gapping ⟦n⟧, ... .
            coordinate «n» of ⟦n⟧ first ⟦n⟧ last ⟦n⟧ with ⟦n⟧.
            """
    )]
    [InlineData(
        "v",
        """s --> ⟦v⟧. «v» --> "go". frame ⟦v⟧@go: subject(⟦v⟧). frames tense past: ⟦v⟧. frames object: obj, ⟦v⟧."""
    )]
    [InlineData("$d", """list «$d». s --> ⟦$d⟧(_) => ⟦$d⟧. frame ⟦$d⟧.""")]
    [InlineData("$N", """tag $V, «$N». s --> ⟦$N⟧, $V. ⟦$N⟧ << $V.""")]
    [InlineData("$number", """s --> ⟦$number⟧.""")]
    [InlineData(
        "Of",
        """
            s --> ⟦"Of"⟧, ⟦[of]⟧, pp~⟦of⟧. ignore ⟦of⟧. class c: ⟦"OF"⟧.
            frame s: ⟦"of"⟧. frames actor: ⟦of⟧. coordination pair ⟦of⟧, to.
            """
    )]
    [InlineData("Of", """case sensitive. s --> ⟦"Of"⟧, "of".""")]
    [InlineData("é", "s --> ⟦e\u0301⟧(x). «é» --> \"a\".")]
    [InlineData("np", "s --> ⟦np⟧.\n«np» --> , \"a\".")]
    [InlineData("NP-SBJ", "%start ⟦NP-SBJ⟧\n«NP-SBJ» -> ⟦NP-SBJ⟧ 'a' | 'b'", "G.cfg")]
    [InlineData("VP", "S -> ⟦VP⟧[+fin]/NP\n«VP»/NP -> 'a'", "G.fcfg")]
    public void A_symbol_knows_where_it_is_written(string name, string marked, string path = "G.idlp")
    {
        var outline = Compile((path, Unmark(marked))).Outline;
        var symbol = outline.Symbols.First(symbol => symbol.Name == name);
        Assert.Equal(marked, Mark(Unmark(marked), symbol.References));
    }

    [Theory]
    [InlineData(
        NameKind.Class,
        """class «c»: a. class d: #⟦c⟧. s --> c@#⟦c⟧. c --> "a". frame #⟦c⟧. coordination articles #⟦c⟧."""
    )]
    [InlineData(
        NameKind.Feature,
        """
            feature «f», g. s[+⟦f⟧] --> f[g=[⟦f⟧=1]], {_ = [- ⟦f⟧]}. default [⟦f⟧=2].
            coordinate s with "or" resolve ⟦f⟧: 1.
            """
    )]
    public void A_caret_on_a_class_or_feature_finds_all_its_references(NameKind kind, string marked)
    {
        string text = Unmark(marked);
        var outline = Compile(text).Outline;
        var reference = outline.ReferenceAt(new SourceFile("G.idlp", text), marked.IndexOf('«'))!;

        Assert.Equal(kind, reference.Kind);
        Assert.Equal(marked, Mark(text, outline.ReferencesTo(reference)));
        Assert.Null(outline.ReferenceAt(new SourceFile("G.idlp", text), 1));
    }

    [Fact]
    public void What_lowering_adds_is_no_reference()
    {
        var outline = Compile("""head feature num. np --> ^n. n[num=sg] --> "a". coordinate np with "and".""").Outline;

        Assert.Empty(outline.Symbols.Single(symbol => symbol.Name == "np_conj").References);
        Assert.Equal(["num", "np", "n", "n", "num", "a", "np", "and"], outline.References.Select(name => name.Name));
        Assert.All(outline.References, name => Assert.Contains(name.Statement, outline.Written));
    }

    [Fact]
    public void References_are_found_in_every_file()
    {
        var outline = Compile(("G.idlp", """include "N.cfg". s --> N."""), ("N.cfg", "N -> 'a'")).Outline;
        var references = outline.Symbols.Single(symbol => symbol.Name == "N").References;
        Assert.Equal(
            [("G.idlp", false), ("N.cfg", true)],
            references.Select(name => (name.Location.FileName, name.IsDefinition))
        );
    }

    private static string Unmark(string marked) => Marks().Replace(marked, "");

    private static string Mark(string text, IEnumerable<NameReference> references)
    {
        foreach (var name in references.Reverse())
        {
            string marks = name.IsDefinition ? "«»" : "⟦⟧";
            text = text.Insert(name.Location.End, marks[1..]).Insert(name.Location.Start, marks[..1]);
        }

        return text;
    }

    [GeneratedRegex("[«»⟦⟧]")]
    private static partial Regex Marks();
}
