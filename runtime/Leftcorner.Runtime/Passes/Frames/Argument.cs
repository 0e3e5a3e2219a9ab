using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>A phrase that may fill a slot. <c>Functions</c> are those of the slots that it may fill; an oblique one must also have its marker.</summary>
internal readonly record struct Argument(Functions Functions, int Marker, Head Filler)
{
    /// <summary>Values of <see cref="Source"/> for what a clause lacks and takes from outside.</summary>
    public const int Antecedent = -1,
        Controller = -2;

    /// <summary>Whether it comes before its head.</summary>
    public bool IsEarly { get; init; }

    public bool IsPronoun { get; init; }

    public bool IsSurfaceSubject { get; init; }

    /// <summary>Whether it may have several functions, and word order says that it is the direct object.</summary>
    public bool IsLikelierDirect { get; init; }

    /// <summary>The number of the dependent that it is, where anyone asks.</summary>
    public int Source { get; init; }

    /// <summary>The argument that a dependent with these functions is, if any.</summary>
    public static Argument? Of(Functions functions, int marker, Head filler, bool isEarly)
    {
        var all = functions & Functions.Arguments;
        var function = (Functions)((int)all & -(int)all);
        return function == 0 || (functions & Functions.Conjunct) != 0
            ? null
            : new(
                function,
                function switch
                {
                    Functions.Oblique => marker,
                    Functions.Stranded => filler.Word,
                    _ => 0,
                },
                filler
            )
            {
                IsEarly = isEarly && function == Functions.Object,
                IsPronoun = (functions & Functions.Pronoun) != 0,
                IsSurfaceSubject = function == Functions.Subject,
            };
    }

    /// <summary>
    /// Turns a clause's arguments into what its frame sees. It adds the one that a relative or controlled clause lacks, gives a stranded
    /// marker its phrase, and undoes the passive.
    /// </summary>
    public static void Complete(List<Argument> arguments, Functions clause, Head antecedent, ReadOnlySpan<int> actors)
    {
        bool isPassive = (clause & Functions.Passive) != 0,
            hasSubject = arguments.Exists(argument => argument.IsSurfaceSubject);
        if ((clause & Functions.Relative) != 0)
        {
            // A pronoun that is an object only says that there is a gap.
            arguments.RemoveAll(argument => argument is { IsPronoun: true, Functions: Functions.Object });
            if (arguments.FindIndex(argument => argument.IsPronoun) is var pronoun and >= 0)
            {
                arguments[pronoun] = arguments[pronoun] with { Filler = antecedent, Source = Antecedent };
            }
            else if (!arguments.Exists(argument => argument.IsEarly))
            {
                bool isGap = hasSubject || ((clause & Functions.Infinitive) != 0 && !isPassive);
                var functions = (hasSubject ? Functions.Indirect : Functions.Subject) | (isGap ? Functions.Object : 0);
                arguments.Add(
                    new(functions, 0, antecedent)
                    {
                        Source = Antecedent,
                        IsEarly = isGap,
                        IsSurfaceSubject = !isGap,
                    }
                );
            }
        }
        else if (!hasSubject && (clause & (Functions.Controlled | Functions.Conjunct)) != 0)
        {
            arguments.Add(new(Functions.Subject, 0, Head.Unseen) { Source = Controller, IsSurfaceSubject = true });
        }

        while (arguments.FindIndex(argument => argument.Functions == Functions.Stranded) is var stranded and >= 0)
        {
            int moved = arguments.FindIndex(argument => argument.IsEarly);
            moved =
                moved < 0 && isPassive
                    ? arguments.FindIndex(argument => argument.Functions == Functions.Subject)
                    : moved;
            if (moved >= 0)
            {
                arguments[moved] = arguments[moved] with
                {
                    Functions = Functions.Oblique,
                    Marker = arguments[stranded].Marker,
                    IsEarly = false,
                };
            }

            arguments.RemoveAt(stranded);
        }

        // Once an object has left its place, its position no longer tells which of the two it is, nor does the other's.
        bool hasGap = arguments.Exists(argument => argument.IsEarly);
        for (int i = 0; i < arguments.Count; i++)
        {
            var argument = arguments[i];
            arguments[i] = argument with
            {
                IsLikelierDirect = argument.IsEarly || (isPassive && argument.Functions == Functions.Object),
                Functions = argument.Functions switch
                {
                    Functions.Subject or Functions.Object when isPassive => Functions.Object | Functions.Indirect,
                    Functions.Object when hasGap => Functions.Object | Functions.Indirect,
                    Functions.Oblique when isPassive && actors.IndexOf(argument.Marker) >= 0 => Functions.Oblique
                        | Functions.Subject,
                    var same => same,
                },
            };
        }
    }
}
