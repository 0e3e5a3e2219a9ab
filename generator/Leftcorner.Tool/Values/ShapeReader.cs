using System.Collections;
using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Leftcorner.Tool.Values;

/// <summary>
/// Copies an object into a <see cref="Shape"/>. System.Text.Json says which members a type has and writes the plain
/// values, so its attributes hold. The walk is made here, because the serializer goes by declared types, and gives up
/// the whole object at a cycle or an exception.
/// </summary>
internal sealed class ShapeReader
{
    private const int MostDepth = 200;
    private const int MostParts = 100_000;

    private const BindingFlags OfInstances = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly JsonSerializerOptions Options = new()
    {
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
        IncludeFields = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter() },
    };

    /// <summary>The objects that hold the one being read.</summary>
    private readonly HashSet<object> holders = new(ReferenceEqualityComparer.Instance);

    private int parts;

    private bool IsFull => parts > MostParts;

    public static Shape Of(object? value) => new ShapeReader().Read(() => value);

    private static Scalar OfText(string text, string shown) =>
        new(JsonSerializer.SerializeToElement(text, Options), shown);

    private static string TextOf(object? value) => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";

    private static Scalar OfOpaque(object value)
    {
        string text = TextOf(value);
        return new(JsonSerializer.SerializeToElement(text, Options), text) { Opaque = value };
    }

    private static Scalar OfPlain(object value, JsonTypeInfo contract)
    {
        var element = JsonSerializer.SerializeToElement(value, contract);
        bool isBare = element.ValueKind == JsonValueKind.String && value is not (string or char);
        return new(element, isBare ? element.GetString()! : element.GetRawText());
    }

    /// <summary>Null if the serializer refuses the type, as it does one with a property that is a span.</summary>
    private static JsonTypeInfo? ContractOf(Type type)
    {
        try
        {
            return Options.GetTypeInfo(type);
        }
        catch (Exception fault) when (fault is InvalidOperationException or NotSupportedException)
        {
            return null;
        }
    }

    private static bool IsOfDotNet(Type type) => type.Namespace?.Split('.')[0] == nameof(System);

    /// <summary>A generated node is a view of its tree, and its other properties only repeat that.</summary>
    private static ParseTree? TreeOfNode(object value)
    {
        var type = value.GetType();
        bool mayBeNode = type.IsValueType && typeof(Parser).IsAssignableFrom(type.DeclaringType);
        return mayBeNode ? type.GetProperty("Tree")?.GetValue(value) as ParseTree : null;
    }

    private static bool IsPolymorphic(Type type) =>
        (type.BaseType is { } mother && !IsOfDotNet(mother)) || !type.GetInterfaces().All(IsOfDotNet);

    private static string NameOf(Type type)
    {
        bool isNameless = type.IsDefined(typeof(CompilerGeneratedAttribute)) || type.IsAssignableTo(typeof(ITuple));
        return isNameless ? "" : type.Name.Split('`')[0];
    }

    /// <summary>A property such as <c>Negated</c> makes a new object that has it too, without end.</summary>
    private static bool MakesItsOwnType(JsonPropertyInfo property, Type type) =>
        property.PropertyType == type
        && property.AttributeProvider is PropertyInfo { CanWrite: false, GetMethod: { } getter }
        && !getter.IsDefined(typeof(CompilerGeneratedAttribute))
        && !type.GetFields(OfInstances).Any(field => field.FieldType == type);

    private Shape Read(Func<object?> get)
    {
        parts++;
        if (IsFull || holders.Count == MostDepth)
        {
            return new Gap(Gap.Cut, IsFull ? $"over {MostParts} parts" : $"over {MostDepth} levels");
        }

        try
        {
            return get() is { } value ? ReadWithin(value) : Scalar.Null;
        }
        catch (Exception fault)
        {
            return new Gap(Gap.Error, Faults.Describe(fault.GetBaseException()));
        }
    }

    private Shape ReadWithin(object value)
    {
        if (!holders.Add(value))
        {
            return new Gap(Gap.Cycle, NameOf(value.GetType()));
        }

        try
        {
            return (TreeOfNode(value) ?? value) switch
            {
                ParseTree tree => OfText(tree.ToString(), tree.ToString()),
                Term term => ReadTerm(term),
                Delegate or MemberInfo or Task or Parser => OfOpaque(value),
                _ => ReadByContract(value),
            };
        }
        finally
        {
            holders.Remove(value);
        }
    }

    private Shape ReadTerm(Term term) =>
        term.Kind switch
        {
            TermKind.Unbound => Scalar.Null,
            TermKind.Number or TermKind.Text or TermKind.Foreign => Read(() => term.Value),
            TermKind.List => ReadItems(term.Arguments),
            _ => OfText(term.ToString(), term.ToString()),
        };

    private Shape ReadByContract(object value) =>
        (ContractOf(value.GetType()), value) switch
        {
            (null, _) => OfOpaque(value),
            ({ Kind: JsonTypeInfoKind.None } contract, _) => OfPlain(value, contract),
            (_, IDictionary dictionary) => ReadEntries(dictionary),
            (_, IEnumerable items) => ReadItems(items),
            (_, IFormattable) when IsOfDotNet(value.GetType()) => OfOpaque(value),
            (var contract, _) => ReadMembers(value, contract),
        };

    private Collection ReadItems(IEnumerable items)
    {
        List<Shape> shapes = [];
        foreach (object? item in items)
        {
            shapes.Add(Read(() => item));
            if (IsFull)
            {
                break;
            }
        }

        return new(shapes);
    }

    private Composite ReadEntries(IDictionary dictionary)
    {
        OrderedDictionary<string, Shape> entries = [];
        foreach (DictionaryEntry entry in dictionary)
        {
            entries[TextOf(entry.Key)] = Read(() => entry.Value);
            if (IsFull)
            {
                break;
            }
        }

        return new(type: "", entries);
    }

    private Shape ReadMembers(object value, JsonTypeInfo contract)
    {
        var type = value.GetType();
        OrderedDictionary<string, Shape> members = [];
        foreach (var property in contract.Properties)
        {
            if (property.Get is { } get && !MakesItsOwnType(property, type))
            {
                members[property.Name] = Read(() => get(value));
            }
        }

        bool hidesAll = members.Count == 0 && type.GetFields(OfInstances).Length > 0;
        return hidesAll
            ? OfOpaque(value)
            : new Composite(NameOf(type), members) { IsPolymorphic = IsPolymorphic(type) };
    }
}
