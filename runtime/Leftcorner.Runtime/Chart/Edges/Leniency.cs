using Leftcorner.Shared;
using Leftcorner.Terms;

namespace Leftcorner.Chart;

/// <summary>
/// Which constraints of the grammar a chart may let pass. This class lets none pass, and a search derives its own. A
/// step that breaks one carries a <see cref="Breach"/>, and what that costs is the agenda's affair.
/// </summary>
internal class Leniency
{
    public static Leniency None { get; } = new();

    /// <summary>Whether a daughter is taken even if its values clash with the rule's.</summary>
    public bool AllowsClashes { get; protected init; }

    /// <summary>Whether a rule is finished even if its daughters' values break an LP statement.</summary>
    public bool AllowsAnyOrder { get; protected init; }

    /// <summary>Whether all this leaves out the rules of <see cref="CategoryTraits.Strict"/> categories.</summary>
    public bool SparesStrictRules { get; protected init; }

    /// <summary>States in which a rule may begin anywhere, beside those that the grammar begins its rules in.</summary>
    public int[] ExtraInitialStates { get; protected init; } = [];

    /// <summary>Tells apart the positions at which <see cref="Solve"/> may treat one condition differently.</summary>
    public virtual int ContextAt(int position) => 0;

    /// <summary>Finds the solutions of a condition, and says what they break.</summary>
    public virtual Breach Solve(in Condition condition, int context)
    {
        condition.Run();
        return default;
    }
}

/// <summary>A condition whose variables have been loaded, and which is ready to run.</summary>
internal readonly struct Condition(IRuleCode code, int operation, RuleMachine machine)
{
    public ConditionSolutions Solutions => machine.Solutions;

    public void Run() => code.Run(operation, machine.Unifier, TableFormat.None);
}
