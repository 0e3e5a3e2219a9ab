using Leftcorner.Compiler.Analysis;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Emit.Recognizer;

/// <summary>
/// Writes the recognizer as BUP's translator writes its clauses: a method for each left corner, and one for each state
/// of a rule. A method tries each step that it allows by calling the method that goes on from there. The runtime's
/// deterministic run keeps the stack, and notices the sentences.
/// </summary>
internal sealed class RecognizerEmitter(
    EmitContext context,
    Automata automata,
    LeftCorners corners,
    RecognizerKind asked
)
{
    /// <summary>
    /// A grammar with more transitions and finals than this keeps its tables, unless it asks for code.
    /// </summary>
    private const int MostStepsInCode = 1_000;

    /// <summary>
    /// The shipped libraries may bring it up to this. Few sentences go far into them, so they should not cost the
    /// grammar's own rules their code.
    /// </summary>
    private const int MostStepsWithShipped = 5_000;

    private readonly RecognizerKind kind =
        asked == RecognizerKind.Auto && IsSmall(automata) ? RecognizerKind.Code : asked;
    private readonly CodeWriter code = context.Code;

    public void WriteAliases()
    {
        string[] types = kind == RecognizerKind.Code ? ["Corner", "DeterministicRun", "Edge"] : [];
        Array.ForEach(types, type => context.Names.WriteAlias(code, type));
    }

    /// <summary>
    /// A parser that says nothing is run from its tables, or if they are large goes straight to the chart.
    /// </summary>
    public void Write()
    {
        if (kind == RecognizerKind.Auto)
        {
            return;
        }

        code.InheritDoc();
        code.Line($"protected override bool TriesRun => {(kind == RecognizerKind.Chart ? "false" : "true")};");
        if (kind == RecognizerKind.Code)
        {
            WriteCode(new(context, automata, corners));
        }
    }

    private static bool IsSmall(Automata automata)
    {
        var own = automata.Legal.Where(automaton => !automaton.Mother.IsShipped);
        return own.Sum(StepsOf) <= MostStepsInCode && automata.Legal.Sum(StepsOf) <= MostStepsWithShipped;
    }

    private static long StepsOf(Automaton automaton) =>
        automaton.States.Sum(state => (long)state.Transitions.Count + state.Finals.Count);

    private void WriteCode(RecognizerPlan plan)
    {
        code.InheritDoc();
        code.Line($"protected override void RunRecognizer({plan.Run}) => {plan.ReadWord}(run, run.Sentence);");
        WriteReadWord(plan);

        var cornerMethods = new CornerEmitter(context, plan);
        foreach (var symbol in context.Grammar.Symbols.Where(plan.TransitionsOn.Contains))
        {
            cornerMethods.Write(symbol);
        }

        var stateMethods = new StateEmitter(context, plan);
        foreach (var state in plan.Automata.SelectMany(automaton => automaton.States).Where(plan.HasEdges))
        {
            stateMethods.Write(state);
        }
    }

    private void WriteReadWord(RecognizerPlan plan)
    {
        code.Heading(
            "The recognizer works bottom-up from left corners. It reads a word for a goal, and hands it to the"
        );
        code.Comment(
            "word's method. That starts or advances each rule that can take it, in the method of the rule's next"
        );
        code.Comment("state. A finished rule goes to its mother's method in the same way. Returning is backtracking.");
        code.Open($"private void {plan.ReadWord}({plan.Run}, {context.Names.Of("Edge")} goal)");
        var words = context
            .Grammar.Symbols.Where(symbol => symbol is not Category && plan.MethodOf(symbol) is not null)
            .ToList();
        if (words.Count > 0)
        {
            code.Open("foreach (var word in run.WordsAt(goal))");
            code.Open("switch (word.Symbol)");
            foreach (var word in words)
            {
                code.Line($"case {context.Numbers.Symbol(word)}: {plan.MethodOf(word)}(run, word); break;");
            }

            code.Close();
            code.Close();
        }

        var seeded = plan.Automata.Where(RecognizerPlan.IsSeeded).ToList();
        var inner = seeded.FindAll(automaton => context.Grammar.InsidePlaceholders.Contains(automaton.Mother));
        WriteSeeds(plan, seeded.Except(inner));
        if (inner.Count > 0)
        {
            code.BlankLine();
            code.Open($"if (goal.Links({plan.Masks.InPlaceholder()}))");
            WriteSeeds(plan, inner);
            code.Close();
        }

        code.Close();
    }

    private void WriteSeeds(RecognizerPlan plan, IEnumerable<Automaton> seeded)
    {
        foreach (var automaton in seeded)
        {
            var (mother, initial) = (automaton.Mother, automaton.Initial);
            code.Heading($"A rule for {mother.Name} has no left corner, so it starts where it is wanted.");
            code.Open($"if (goal.Links({plan.Masks.Mother(mother)}) && goal.Sees({plan.Masks.NextFor(initial)}))");
            code.Line($"{plan.MethodOf(initial)}(run, run.Seed(goal, state: {initial.Index}));");
            code.Close();
        }
    }
}
