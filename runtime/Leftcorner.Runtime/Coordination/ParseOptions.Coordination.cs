using System.Collections.ObjectModel;
using Leftcorner.Shared;

namespace Leftcorner;

public sealed partial record ParseOptions
{
    /// <summary>Weights that replace the grammar's for some preferences among conjuncts. A weight of 0 switches a preference off.</summary>
    /// <exception cref="ArgumentException">A name is not that of a preference, or a weight is not from 0 to 1,000,000.</exception>
    public IReadOnlyDictionary<string, double>? CoordinationWeights
    {
        get;
        init =>
            field = value is null
                ? null
                : new ReadOnlyDictionary<string, double>(
                    value.ToDictionary(
                        given =>
                            Preferences.IndexOf(given.Key) >= 0
                                ? given.Key
                                : throw new ArgumentException(
                                    $"There is no preference '{given.Key}'. The preferences are {string.Join(", ", Preferences.Defaults.Select(known => known.Name))}.",
                                    nameof(value)
                                ),
                        given =>
                            given.Value is >= 0 and <= Preferences.MostWeight
                                ? given.Value
                                : throw new ArgumentOutOfRangeException(
                                    nameof(value),
                                    $"The weight of '{given.Key}' is not from 0 to 1,000,000."
                                )
                    )
                );
    }
}
