using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Shared;

namespace Leftcorner.Compiler.Emit;

/// <summary>Prints in comments what the tables of a small grammar hold: its symbols, and its automata.</summary>
internal sealed class TableListing(CodeWriter code, Grammar grammar, Automata automata, NamedNumbers numbers)
{
    /// <summary>A grammar with more symbols, states and transitions than this together is not listed.</summary>
    private const int MostListed = 1000;

    private const int LongestText = 60;

    /// <summary>A symbol as a rule writes it.</summary>
    public static string TextOf(Symbol symbol) => symbol is Terminal ? $"\"{Brief(symbol.Name)}\"" : Brief(symbol.Name);

    public static string Brief(string text) => text.Length <= LongestText ? text : text.Substring(0, LongestText) + "…";

    public void Write()
    {
        code.Heading("The tables, which the runtime reads in place.");
        int size = grammar.Symbols.Count + automata.States.Sum(state => 1 + state.Transitions.Count);
        if (size > MostListed)
        {
            code.Comment($"They are listed here only up to {MostListed} symbols, states and transitions in all.");
            return;
        }

        code.Comment("");
        code.Comment("Symbols:");
        foreach (var symbol in grammar.Symbols)
        {
            code.Comment($"  {symbol.Index}  {TextOf(symbol)}");
        }

        WriteAutomata(
            "States. Each path to a final is one order of a rule's daughters, with ^ on its head:",
            automata.Legal
        );
        WriteAutomata("States for robust parsing, whose paths break an LP statement:", automata.Disordered);
    }

    private static string TextOf(string mark, WordTest? test) =>
        test switch
        {
            null => "",
            { IsClass: true } => $"{mark}#{Brief(test.Text)}",
            _ => mark + Brief(test.Text),
        };

    /// <summary>A daughter without its values, which are the operation's concern.</summary>
    private static string TextOf(Symbol symbol, Label label)
    {
        var daughter = (Daughter)label.Element;
        string join = label.Marks.HasFlag(DaughterMarks.Joined) ? "& " : "";
        string head = label.Marks.HasFlag(DaughterMarks.Head) ? "^" : "";
        string function = label.Marks.HasFlag(DaughterMarks.Function) ? "~" : "";
        string name = daughter.Label is null ? "" : Brief(daughter.Label) + ":";
        string tests = TextOf("@", daughter.HeadWord) + TextOf("~", daughter.FunctionWord);
        return join + head + function + name + TextOf(symbol) + tests;
    }

    private void WriteAutomata(string heading, List<Automaton> listed)
    {
        if (listed.Count == 0)
        {
            return;
        }

        code.Comment("");
        code.Comment(heading);
        foreach (var state in listed.SelectMany(automaton => automaton.States))
        {
            WriteState(state);
        }
    }

    private void WriteState(State state)
    {
        code.Comment($"  state {state.Index} of {TextOf(state.Mother)}");
        foreach (var (symbol, label, target, _) in state.Transitions)
        {
            string read = symbol is null ? "a condition" : TextOf(symbol, label);
            string breaks = label.Breaks is { } statement ? $", against {statement}" : "";
            code.Comment($"      on {read} -> {target.Index}{CallOf(label.Operation)}{breaks}");
        }

        foreach (var final in state.Finals)
        {
            code.Comment($"      final of {final.Rule.Location}{CallOf(final.Operation)}");
        }
    }

    private string CallOf(Operation? operation) => operation is null ? "" : $", by {numbers.Operation(operation).Name}";
}
