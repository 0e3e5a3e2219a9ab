using Leftcorner.Compiler.Diagnostics;
using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;

namespace Leftcorner.Compiler.Emit.Recognizer;

/// <summary>
/// Writes the method for a word or phrase that has been found. It starts the rules whose left corner that is, and then
/// advances the rule that was waiting for it.
/// </summary>
internal sealed class CornerEmitter(EmitContext context, RecognizerPlan plan)
{
    private const int FewSteps = 2;

    private readonly CodeWriter code = context.Code;

    public void Write(Symbol symbol)
    {
        code.Heading($"{TableListing.TextOf(symbol)} has been found.");
        string corner = $"{context.Names.Of("Corner")} corner";
        var (inner, outer) = PartOf([.. plan.TransitionsOn[symbol]]);
        string? innerMethod = inner.Count > 0 ? plan.Claim($"Found{NamedNumbers.StemOf(symbol)}InPlaceholder") : null;
        plan.WriteMethod(plan.MethodOf(symbol)!, [corner], WriteOuterSteps);
        if (innerMethod is not null)
        {
            code.Heading("The same, for the rules inside placeholders.");
            plan.WriteMethod(innerMethod, [corner], () => WriteSteps(inner));
        }

        void WriteOuterSteps()
        {
            WriteSteps(outer);
            if (innerMethod is not null)
            {
                code.BlankLine();
                code.Line($"if (corner.Links({plan.Masks.InPlaceholder()})) {innerMethod}(run, corner);");
            }
        }
    }

    /// <summary>A word such as "the" has many steps inside placeholders, which one test can pass over.</summary>
    private (List<PlacedTransition> Inner, List<PlacedTransition> Outer) PartOf(List<PlacedTransition> all)
    {
        var inner = all.FindAll(each => context.Grammar.InsidePlaceholders.Contains(each.From.Mother));
        bool isWorthParting = inner.Count > FewSteps && inner.Count < all.Count;
        return isWorthParting ? (inner, [.. all.Except(inner)]) : ([], all);
    }

    private void WriteSteps(List<PlacedTransition> transitions)
    {
        foreach (var start in transitions.Where(each => plan.IsInitial(each.From)))
        {
            code.Heading($"It starts {plan.TextOf(start.Transition.Rule.Rule)}");
            WriteStep(start, isStart: true);
        }

        var advances = transitions.Where(each => Awaits(each.From)).GroupBy(each => each.From).ToList();
        if (advances.Count > 0)
        {
            code.BlankLine();
            code.Open("switch (corner.Goal)");
            advances.ForEach(WriteCase);
            code.Close();
        }
    }

    /// <summary>Where a rule first has the daughter that a transition reads.</summary>
    private static Location PlaceOf(Transition transition) =>
        transition.Rule.Leaves.First(leaf => leaf.Symbol == transition.Symbol).Element.Location;

    private bool Awaits(State state) => plan.HasEdges(state) && !plan.IsInitial(state);

    private void WriteCase(IGrouping<State, PlacedTransition> steps)
    {
        code.BlankLine();
        code.Line($"case {steps.Key.Index}:");
        code.Indented(() =>
        {
            foreach (var step in steps)
            {
                code.Comment($"It advances {plan.TextOf(step.Transition.Rule.Rule)}");
                WriteStep(step, isStart: false);
            }

            code.Line("break;");
        });
    }

    private void WriteStep(PlacedTransition step, bool isStart)
    {
        var (from, transition, row) = step;
        string sees = $"corner.Sees({plan.Masks.NextFor(transition.Target)})";
        code.Open(isStart ? $"if (corner.Links({plan.Masks.Mother(from.Mother)}) && {sees})" : $"if ({sees})");

        var live = isStart ? [] : plan.VariablesOf(from);
        for (int i = 0; i < live.Count; i++)
        {
            code.Line($"int {live[i].Name} = corner.Kept{(i == 0 ? "" : $" + {i}")};");
        }

        var variables = new LocalVariables(live, transition.Rule);
        var steps = new UnifierSteps(context.Numbers, variables);
        string edge = $"corner.{(isStart ? "Start" : "Advance")}(transition: {row})";
        if (context.Tables.TestsDaughters)
        {
            code.Line($"var edge = {edge};");
            edge = "edge";
            steps.Require("run.Admits(edge)");
        }

        var operation = transition.Label.Operation;
        if (operation is not null)
        {
            steps.Unify(operation, DeclareValue(transition));
        }

        steps.TakeAsGuard(
            code,
            PlaceOf(transition),
            plan.Call(transition.Target, edge, variables),
            undoes: operation is not null
        );
        code.Close();
    }

    /// <summary>An open word's value is put on the heap only when a rule asks for it.</summary>
    private string DeclareValue(Transition transition)
    {
        if (transition.Symbol is not OpenWord)
        {
            return "corner.Value";
        }

        code.Line("int value = run.ValueOf(corner);");
        return "value";
    }
}
