using Leftcorner;

namespace Adventure;

/// <summary>The goals that Adventure.idlp calls.</summary>
public partial class AdventureParser
{
    private partial bool IsIn(World context, Term t, Term scope) => context.IsIn(t.As<Thing>(), scope.As<Scope>());

    private partial bool ItIsIn(World context, Term scope) =>
        context.It is not null && context.IsIn(context.It, scope.As<Scope>());
}
