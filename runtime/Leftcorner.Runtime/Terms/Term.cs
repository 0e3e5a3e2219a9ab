using System.Globalization;
using Leftcorner.Shared;
using Leftcorner.Terms;

namespace Leftcorner;

/// <summary>An immutable value of the grammar language: what a category's argument or feature holds, and what a C# goal reads or binds.</summary>
public sealed class Term : IEquatable<Term>
{
    internal Term(TermKind kind, object? value, Term[]? fields = null, string[]? features = null, Term? tail = null)
    {
        Kind = kind;
        Value = value;
        Fields = fields ?? [];
        FeatureNames = features ?? [];
        Tail = tail;
    }

    /// <summary>What this is.</summary>
    public TermKind Kind { get; }

    /// <summary>The string of an atom or text, the <see cref="decimal"/> of a number, the name of a compound, or the program's object. Otherwise null.</summary>
    public object? Value { get; }

    /// <summary>The arguments of a compound, or the members of a list.</summary>
    public IReadOnlyList<Term> Arguments => new ArraySegment<Term>(Fields, 0, Fields.Length - FeatureNames.Length);

    /// <summary>The features of a compound that have a value, by name.</summary>
    public IReadOnlyDictionary<string, Term> Features =>
        FeatureNames
            .Select(name => (name, term: this[name]))
            .Where(f => f.term.Kind != TermKind.Unbound)
            .ToDictionary(f => f.name, f => f.term);

    /// <summary>Arguments, then features.</summary>
    internal Term[] Fields { get; }

    internal string[] FeatureNames { get; }

    /// <summary>What ends a list that does not end in <c>[]</c>.</summary>
    internal Term? Tail { get; }

    /// <summary>The value of a feature. It is unbound if the term has no such feature.</summary>
    public Term this[string feature] =>
        Array.IndexOf(FeatureNames, feature) is >= 0 and var index
            ? Fields[Fields.Length - FeatureNames.Length + index]
            : Unbound();

    /// <summary>Makes text.</summary>
    public static implicit operator Term(string text) => Of(text);

    /// <summary>Makes a number.</summary>
    public static implicit operator Term(int number) => (decimal)number;

    /// <summary>Makes a number.</summary>
    public static implicit operator Term(decimal number) => new(TermKind.Number, number);

    /// <summary>Makes an atom.</summary>
    public static Term Atom(string name) => new(TermKind.Atom, name ?? throw new ArgumentNullException(nameof(name)));

    /// <summary>Makes a compound such as <c>agr(sg, 3)</c>.</summary>
    public static Term Compound(string name, params Term[] arguments) =>
        arguments.Length switch
        {
            0 => Atom(name),
            > Cell.MostFields => throw new ArgumentException(
                $"A compound has a limit of {Cell.MostFields} arguments.",
                nameof(arguments)
            ),
            _ => new(TermKind.Compound, name ?? throw new ArgumentNullException(nameof(name)), [.. arguments]),
        };

    /// <summary>Makes a list.</summary>
    public static Term List(params Term[] members) => new(TermKind.List, null, [.. members]);

    /// <summary>Makes text of a string, a number of any number, the atom <c>true</c> or <c>false</c> of a bool, and an unbound term of null. Any other object is carried as it is.</summary>
    public static Term Of(object? value) =>
        value switch
        {
            null => Unbound(),
            Term term => term,
            string => new(TermKind.Text, value),
            bool truth => Atom(truth ? "true" : "false"),
            decimal or int or long or short or byte or sbyte or uint or ulong or ushort => new(
                TermKind.Number,
                Convert.ToDecimal(value, CultureInfo.InvariantCulture)
            ),
            double and > -7.9e28 and < 7.9e28 or float and > -7.9e28f and < 7.9e28f => new(
                TermKind.Number,
                Convert.ToDecimal(value, CultureInfo.InvariantCulture)
            ),
            _ => new(TermKind.Foreign, value),
        };

    /// <summary>The value as a string, a number, a bool, an enum member with the atom's name, or the program's own type.</summary>
    /// <exception cref="InvalidCastException">The term is no such thing. A fraction is no integer.</exception>
    /// <exception cref="OverflowException">The number does not fit the type.</exception>
    public T As<T>() =>
        Value is T same ? same
        : Conversions<T>.Of(Value) is T converted ? converted
        : throw new InvalidCastException($"The term {this} is not a {Conversions<T>.Type.Name}.");

    /// <summary>Whether two terms have the same structure. An unbound term equals only itself.</summary>
    public bool Equals(Term? other)
    {
        var pairs = new Stack<(Term?, Term?)>([(this, other)]);
        while (pairs.Count > 0)
        {
            var (a, b) = pairs.Pop();
            if (ReferenceEquals(a, b))
            {
                continue;
            }

            if (
                a is null
                || b is null
                || a.Kind != b.Kind
                || a.Kind == TermKind.Unbound
                || !Equals(a.Value, b.Value)
                || a.Fields.Length != b.Fields.Length
                || !a.FeatureNames.SequenceEqual(b.FeatureNames)
            )
            {
                return false;
            }

            pairs.Push((a.Tail, b.Tail));
            for (int i = 0; i < a.Fields.Length; i++)
            {
                pairs.Push((a.Fields[i], b.Fields[i]));
            }
        }

        return true;
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Term);

    /// <inheritdoc/>
    public override int GetHashCode() =>
        Kind == TermKind.Unbound
            ? System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this)
            : (Kind, Value, Fields.Length).GetHashCode();

    /// <summary>The term as a grammar would write it.</summary>
    public override string ToString() => TermPrinter.Print(this);

    internal static Term Unbound() => new(TermKind.Unbound, null);
}
