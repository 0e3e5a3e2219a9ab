using Leftcorner.Compiler.Expansion;
using Leftcorner.Compiler.Model;
using Leftcorner.Compiler.Syntax;
using Leftcorner.Compiler.Tables;

namespace Leftcorner.Compiler.Emit.Recognizer;

/// <summary>
/// Writes the method for an edge that has come to a state. It finishes the rules that end there, passes the conditions
/// that come next, and waits for the next daughter. Its caller has seen that the next word allows one of those.
/// </summary>
internal sealed class StateEmitter(EmitContext context, RecognizerPlan plan)
{
    private const int MostListed = 8;

    private readonly CodeWriter code = context.Code;

    public void Write(State state)
    {
        var conditions = plan.TransitionsOf(state).Where(each => each.Transition.Symbol is null).ToList();
        var checks = conditions.ConvertAll(_ => plan.Claim($"ConditionInState{CSharpText.Number(state.Index)}"));

        code.Heading($"State {state.Index} of {state.Mother.Name}.");
        WriteMethod(plan.MethodOf(state), state, () => WriteSteps(state, conditions, checks));
        for (int i = 0; i < conditions.Count; i++)
        {
            WriteCondition(conditions[i], checks[i]);
        }
    }

    private void WriteSteps(State state, List<PlacedTransition> conditions, List<string> checks)
    {
        // The daughters that an initial state reads are left corners, which start their rules by themselves.
        var daughters = plan.IsInitial(state) ? [] : state.Transitions.FindAll(next => next.Symbol is not null);
        bool onlyFinishesOrWaits = conditions.Count == 0 && (state.Finals.Count == 0 || daughters.Count == 0);
        bool hasOneWay = onlyFinishesOrWaits && !plan.IsInitial(state);

        int row = context.Tables.States.FirstFinalOf(state);
        foreach (var final in state.Finals)
        {
            code.Heading($"It finishes {plan.TextOf(final.Rule)}");
            bool needsBlock = !hasOneWay || (state.Finals.Count > 1 && HasValue(final));
            WriteIf(needsBlock, () => plan.Masks.After(state.Mother), () => WriteFinal(state, final, row));
            row++;
        }

        for (int i = 0; i < conditions.Count; i++)
        {
            WriteCallOfCondition(conditions[i], checks[i]);
        }

        if (daughters.Count > 0)
        {
            code.Heading($"It waits for {Listed(daughters)}.");
            WriteIf(!hasOneWay, () => plan.Masks.NextFor(state, daughters), () => WriteAwait(state));
        }
    }

    private static string Listed(List<Transition> daughters)
    {
        var symbols = daughters.Select(next => next.Symbol!).Distinct().Take(MostListed + 1).ToList();
        var texts = symbols.Select((symbol, i) => i < MostListed ? TableListing.TextOf(symbol) : "others");
        return string.Join(" or ", texts);
    }

    private int SizeOfValue(Final final) =>
        context.Grammar[final.Rule.Mother].Functor.Arity + final.Rule.Extras.Count();

    private bool HasValue(Final final) => final.Operation is not null || SizeOfValue(final) > 0;

    private void WriteMethod(string name, State state, Action writeBody)
    {
        var variables = plan.VariablesOf(state).Select(live => $"int {live.Name}");
        plan.WriteMethod(name, [$"{context.Names.Of("Edge")} edge", .. variables], writeBody);
    }

    private void WriteIf(bool isTested, Func<string> nextWords, Action writeBody)
    {
        if (!isTested)
        {
            writeBody();
            return;
        }

        code.Open($"if (edge.Sees({nextWords()}))");
        writeBody();
        code.Close();
    }

    private void WriteFinal(State state, Final final, int row)
    {
        var variables = new LocalVariables(plan.VariablesOf(state), plan.RuleOf(state));
        var steps = new UnifierSteps(context.Numbers, variables);
        if (
            final.Operation is { Guards: [], Pattern: Structure { Fields: [_, ..] fields } }
            && Array.TrueForAll(fields, IsKnownVariable)
        )
        {
            WriteKeep("mother", fields.Cast<Slot>().Select(slot => variables.AddressOf(slot.Index)));
        }
        else if (HasValue(final))
        {
            code.Line($"int mother = u.Fresh({SizeOfValue(final)});");
            if (final.Operation is { } operation)
            {
                steps.Unify(operation, "mother");
            }
            else if (final.Constant is { } constant)
            {
                steps.MatchFields(constant, "mother");
            }
        }

        string value = HasValue(final) ? ", mother" : "";
        string phrase = $"run.Finish(edge, {context.Numbers.Symbol(state.Mother)}, final: {row}{value})";
        string call = plan.MethodOf(state.Mother) is { } found ? $"{found}(run, {phrase});" : $"{phrase};";
        steps.TakeAsGuard(code, final.Rule.Body.Location, call, undoes: true);

        static bool IsKnownVariable(Pattern field) => field is Slot { IsAny: false, IsFirst: false };
    }

    private void WriteAwait(State state)
    {
        List<string> arguments = [$"state: {state.Index}"];
        if (plan.Masks.LinkOf(state) is { } link)
        {
            arguments.Add(link);
        }

        if (state.LiveSlots.Length > 0)
        {
            WriteKeep("kept", plan.VariablesOf(state).Select(live => live.Name));
            arguments.Add("kept: kept");
        }

        code.Line($"{plan.ReadWord}(run, edge.Await({string.Join(", ", arguments)}));");
    }

    /// <summary>Lays some terms side by side on the heap, and declares a local for the address of the first.</summary>
    private void WriteKeep(string local, IEnumerable<string> addresses)
    {
        string declaration = $"int {local} = ";
        foreach (string address in addresses)
        {
            code.Line($"{declaration}u.Keep({address});");
            declaration = "";
        }
    }

    /// <summary>
    /// It is tested even if there is nothing else to do, so that no loop of conditions outlasts the run.
    /// </summary>
    private void WriteCallOfCondition(PlacedTransition step, string method)
    {
        var arguments = plan.VariablesOf(step.From).Select(live => live.Name);
        code.Heading($"It checks {step.Transition.Label.Element.Location.Excerpt}");
        code.Open($"if (edge.Sees({plan.Masks.NextFor(step.Transition.Target)}))");
        code.Line("int mark = u.Mark();");
        code.Line($"{method}({string.Join(", ", ["run", "edge", .. arguments])});");
        code.Line("u.Undo(mark);");
        code.Close();
    }

    private void WriteCondition(PlacedTransition step, string method)
    {
        var (state, transition, row) = step;
        var operation = transition.Label.Operation!;
        var variables = new LocalVariables(plan.VariablesOf(state), transition.Rule);
        code.Heading($"Goes on from each solution of a condition of {plan.TextOf(transition.Rule.Rule)}");
        WriteMethod(method, state, WriteGoals);

        void WriteGoals()
        {
            if (OperationEmitter.MethodGoalsOf([operation]).Any())
            {
                code.Line("u.BeginCalls();");
            }

            var goals = new ConditionEmitter(context, new(context.Numbers, variables), "return;");
            goals.Write((Calls)operation.Pattern, WriteSolution);
        }

        void WriteSolution()
        {
            var own = LabelTable
                .ConditionSlots(operation)
                .Select(slot => variables.AddressOf(slot < 0 ? ~slot : slot))
                .ToList();
            WriteKeep("solution", own);
            string edge = $"run.Pass(edge, transition: {row}{(own.Count > 0 ? ", solution" : "")})";
            code.LineAt(transition.Label.Element.Location, plan.Call(transition.Target, edge, variables));
        }
    }
}
