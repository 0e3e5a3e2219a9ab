using Leftcorner;

namespace Home;

/// <summary>The C# half of the English parser: the goals that Home.idlp calls.</summary>
public partial class HomeParser
{
    private partial bool Can(Term d, Term argument2) => d.As<Device>().Abilities.HasFlag(argument2.As<Ability>());

    private partial bool NumberOf(Term d, out Term n)
    {
        n = Term.Atom(d.As<Device>().IsPlural ? "pl" : "sg");
        return true;
    }
}

/// <summary>The same for Ie.idlp.</summary>
public partial class IeParser
{
    private partial bool Can(Term d, Term argument2) => d.As<Device>().Abilities.HasFlag(argument2.As<Ability>());
}
