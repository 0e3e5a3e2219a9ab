using System.Globalization;
using System.Runtime.CompilerServices;
using Leftcorner.Collections;
using Leftcorner.Shared;
using Leftcorner.Terms;

namespace Leftcorner;

/// <summary>
/// An immutable value of the grammar language: what a category's argument or feature holds, and what a C# goal reads or
/// binds.
/// </summary>
#if NET
[System.Text.Json.Serialization.JsonConverter(typeof(CodeGeneration.TermJsonConverter))]
#endif
public sealed class Term : IEquatable<Term>
{
    /// <summary>A little less than the largest <see cref="decimal"/>.</summary>
    private const double LargestNumber = 7.9e28;

    private object? latestConversion;

    internal Term(TermKind kind, object? value, Term[]? fields = null, string[]? features = null, Term? tail = null)
    {
        Kind = kind;
        Value = value;
        Fields = fields ?? [];
        FeatureNames = features ?? [];
        Tail = tail;

        long size = 1L + (tail?.Size ?? 0);
        foreach (var field in Fields)
        {
            size += field?.Size ?? 0;
        }

        Size = (int)Math.Min(size, int.MaxValue);
    }

    /// <summary>What this is.</summary>
    public TermKind Kind { get; }

    /// <summary>
    /// The string of an atom or text, the <see cref="decimal"/> of a number, the name of a compound, or the program's
    /// object. Otherwise null.
    /// </summary>
    public object? Value { get; }

    /// <summary>The arguments of a compound, or the members of a list.</summary>
    public IReadOnlyList<Term> Arguments => new ArraySegment<Term>(Fields, 0, ArgumentCount);

    /// <summary>The features of a compound that have a value, by name.</summary>
    public IReadOnlyDictionary<string, Term> Features
    {
        get
        {
            Dictionary<string, Term> features = [];
            for (int i = 0; i < FeatureNames.Length; i++)
            {
                var value = Fields[ArgumentCount + i];
                if (value.Kind != TermKind.Unbound)
                {
                    features.Add(FeatureNames[i], value);
                }
            }

            return features;
        }
    }

    /// <summary>Arguments, then features.</summary>
    internal Term[] Fields { get; }

    internal string[] FeatureNames { get; }

    /// <summary>Whether it is bound and has no fields, so that one cell holds it.</summary>
    internal bool IsAtomic => Kind != TermKind.Unbound && Fields.Length == 0;

    internal int ArgumentCount => Fields.Length - FeatureNames.Length;

    /// <summary>What ends a list that does not end in <c>[]</c>.</summary>
    internal Term? Tail { get; }

    /// <summary>How many terms this one has when it is written out, itself included.</summary>
    internal int Size { get; }

    /// <summary>The value of a feature. It is unbound if the term has no such feature.</summary>
    public Term this[string feature]
    {
        get
        {
            int index = Array.IndexOf(FeatureNames, feature);
            return index < 0 ? Unbound() : Fields[ArgumentCount + index];
        }
    }

    /// <summary>Makes text.</summary>
    public static implicit operator Term(string text) => text is null ? Unbound() : new(TermKind.Text, text);

    /// <summary>Makes a number.</summary>
    public static implicit operator Term(int number) => (decimal)number;

    /// <summary>Makes a number.</summary>
    public static implicit operator Term(decimal number) => new(TermKind.Number, number);

    /// <summary>Makes an atom.</summary>
    public static Term Atom(string name) => new(TermKind.Atom, name ?? throw new ArgumentNullException(nameof(name)));

    /// <summary>Makes a compound such as <c>agr(sg, 3)</c>.</summary>
    public static Term Compound(string name, params Term[] arguments)
    {
        if (arguments.Length == 0)
        {
            return Atom(name);
        }

        if (arguments.Length > Cell.MostFields)
        {
            throw new ArgumentException($"A compound has a limit of {Cell.MostFields} arguments.", nameof(arguments));
        }

        return new(TermKind.Compound, name ?? throw new ArgumentNullException(nameof(name)), (Term[])arguments.Clone());
    }

    /// <summary>Makes a list.</summary>
    public static Term List(params Term[] members) => new(TermKind.List, null, (Term[])members.Clone());

    /// <summary>
    /// Makes text of a string, a number of any number, the atom <c>true</c> or <c>false</c> of a bool, and an unbound
    /// term of null. Any other object is carried as it is.
    /// </summary>
    public static Term Of(object? value) =>
        value switch
        {
            null => Unbound(),
            Term term => term,
            string text => text,
            bool truth => Atom(truth ? "true" : "false"),
            _ when FitsDecimal(value) => Convert.ToDecimal(value, CultureInfo.InvariantCulture),
            _ => new Term(TermKind.Foreign, value),
        };

    /// <summary>The value as a string, a number, a bool, an enum member of the atom's name, or your own type.</summary>
    /// <exception cref="InvalidCastException">The term is no such thing. A fraction is no integer.</exception>
    /// <exception cref="OverflowException">The number does not fit the type.</exception>
    public T As<T>()
    {
        if (Value is T same)
        {
            return same;
        }

        // The grammar's constants are the same terms in every parse, so each is converted once.
        return typeof(T).IsValueType && latestConversion is T converted ? converted : ConvertTo<T>();
    }

    /// <summary>Whether two terms have the same structure. An unbound term equals only itself.</summary>
    public bool Equals(Term? other)
    {
        // The terms that are still to be compared, two by two.
        var pending = new Pool<Term?>(8);
        pending.Add(this);
        pending.Add(other);
        while (pending.Count > 0)
        {
            var right = pending.Pop();
            var left = pending.Pop();
            if (ReferenceEquals(left, right))
            {
                continue;
            }

            if (left is null || right is null || !left.HasTopOf(right))
            {
                return false;
            }

            pending.Add(left.Tail);
            pending.Add(right.Tail);
            for (int i = 0; i < left.Fields.Length; i++)
            {
                pending.Add(left.Fields[i]);
                pending.Add(right.Fields[i]);
            }
        }

        return true;
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as Term);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        if (Kind == TermKind.Unbound)
        {
            return RuntimeHelpers.GetHashCode(this);
        }

        return HashIndex.Hash((int)Kind, Value?.GetHashCode() ?? 0, Fields.Length, 0);
    }

    /// <summary>The term as a grammar would write it.</summary>
    public override string ToString() => TermPrinter.Print(this);

    internal static Term Unbound() => new(TermKind.Unbound, null);

    /// <summary>Whether no argument of it is unbound, at any depth. A feature may well have no value.</summary>
    internal bool IsGround()
    {
        var pending = new Pool<Term>(8);
        pending.Add(this);
        while (pending.Count > 0)
        {
            var term = pending.Pop();
            if (term.Kind == TermKind.Unbound)
            {
                return false;
            }

            foreach (var argument in term.Arguments)
            {
                pending.Add(argument);
            }
        }

        return true;
    }

    private T ConvertTo<T>()
    {
        object? converted = Conversions<T>.Of(Value);
        latestConversion = converted
            ?? throw new InvalidCastException($"The term {this} is not a {Conversions<T>.Type.Name}.");
        return (T)converted;
    }

    private static bool FitsDecimal(object value) =>
        value switch
        {
            decimal or int or long or short or byte or sbyte or uint or ulong or ushort => true,
            double number => Math.Abs(number) < LargestNumber,
            float number => Math.Abs(number) < (float)LargestNumber,
            _ => false,
        };

    /// <summary>Whether another term is bound, and differs from this one in its fields at most.</summary>
    private bool HasTopOf(Term other)
    {
        if (Kind == TermKind.Unbound || Kind != other.Kind || Fields.Length != other.Fields.Length)
        {
            return false;
        }

        return Equals(Value, other.Value) && FeatureNames.AsSpan().SequenceEqual(other.FeatureNames);
    }
}
