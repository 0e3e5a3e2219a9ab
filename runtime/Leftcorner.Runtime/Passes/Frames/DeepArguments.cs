using Leftcorner.Collections;
using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>
/// Turns the surface arguments of a clause into those that its frame sees, so that one active frame serves "she gave it
/// to the boy", "the boy that she gave it to" and "it was given to the boy".
/// </summary>
internal sealed class DeepArguments(FrameLexicon lexicon, Budget budget)
{
    private const Functions EitherObject = Functions.Object | Functions.Indirect;

    /// <summary>The slots that a clause may leave empty.</summary>
    public static Functions ExcusedIn(Functions clause)
    {
        // A passive keeps its own bit, since its actor is still half required.
        if (clause.HasAny(Functions.Passive))
        {
            return Functions.Subject | Functions.Passive;
        }

        return clause.HasAny(Functions.Infinitive) ? Functions.Subject : Functions.None;
    }

    /// <summary>Changes the list in place.</summary>
    /// <param name="arguments">The surface arguments.</param>
    /// <param name="clause">The functions of the clause.</param>
    /// <param name="antecedent">The noun that it modifies, if it is a relative clause.</param>
    public void Recover(List<Argument> arguments, Functions clause, Head antecedent)
    {
        budget.Spend(arguments.Count);
        bool isPassive = clause.HasAny(Functions.Passive);
        bool hasSubject = arguments.Exists(argument => argument.IsSurfaceSubject);
        if (clause.HasAny(Functions.Relative))
        {
            AddAntecedent(arguments, clause, antecedent, hasSubject);
        }
        else if (!hasSubject && clause.HasAny(Functions.Controlled | Functions.Conjunct))
        {
            var controller = Argument.Linked(Argument.Controller, Functions.Subject, Head.Unseen);
            arguments.Add(controller with { IsSurfaceSubject = true });
        }

        RejoinStrandedMarkers(arguments, isPassive);

        bool hasFronted = arguments.Exists(argument => argument.IsFronted);
        for (int i = 0; i < arguments.Count; i++)
        {
            var argument = arguments[i];
            bool staysAfterPassive = isPassive && argument.Functions == Functions.Object;
            arguments[i] = argument with
            {
                IsLikelierDirect = argument.IsFronted || staysAfterPassive,
                Functions = DeepFunctions(argument, isPassive, hasFronted),
            };
        }
    }

    /// <summary>
    /// Puts a relative clause's noun in the place of its pronoun, or of the subject or object it lacks.
    /// </summary>
    private static void AddAntecedent(List<Argument> arguments, Functions clause, Head antecedent, bool hasSubject)
    {
        // A pronoun that is an object only says that there is a gap.
        arguments.RemoveAll(argument => argument is { IsPronoun: true, Functions: Functions.Object });
        int pronoun = arguments.FindIndex(argument => argument.IsPronoun);
        if (pronoun >= 0)
        {
            arguments[pronoun] = arguments[pronoun] with { Filler = antecedent, Source = Argument.Antecedent };
            return;
        }

        if (arguments.Exists(argument => argument.IsFronted))
        {
            return;
        }

        // The noun of an active infinitive may be its object or its subject: "a book to read", "a boy to help us".
        bool isActiveInfinitive = clause.HasAny(Functions.Infinitive) && !clause.HasAny(Functions.Passive);
        bool isGap = hasSubject || isActiveInfinitive;
        var functions = hasSubject ? Functions.Indirect : Functions.Subject;
        if (isGap)
        {
            functions |= Functions.Object;
        }

        var noun = Argument.Linked(Argument.Antecedent, functions, antecedent);
        arguments.Add(noun with { IsFronted = isGap, IsSurfaceSubject = !isGap });
    }

    /// <summary>
    /// Gives each stranded marker to the phrase that has moved: a fronted object, or a passive's subject.
    /// </summary>
    private void RejoinStrandedMarkers(List<Argument> arguments, bool isPassive)
    {
        while (true)
        {
            int stranded = arguments.FindIndex(argument => argument.Functions == Functions.Stranded);
            if (stranded < 0)
            {
                return;
            }

            budget.Spend(arguments.Count);
            int moved = arguments.FindIndex(argument => argument.IsFronted);
            if (moved < 0 && isPassive)
            {
                moved = arguments.FindIndex(argument => argument.Functions == Functions.Subject);
            }

            if (moved >= 0)
            {
                arguments[moved] = arguments[moved] with
                {
                    Functions = Functions.Oblique,
                    Marker = arguments[stranded].Marker,
                    IsFronted = false,
                };
            }

            arguments.RemoveAt(stranded);
        }
    }

    /// <summary>
    /// Once one object has left its place, position no longer tells the direct one from the indirect.
    /// </summary>
    private Functions DeepFunctions(in Argument argument, bool isPassive, bool hasFronted) =>
        argument.Functions switch
        {
            Functions.Subject when isPassive => EitherObject,
            Functions.Object when isPassive || hasFronted => EitherObject,
            Functions.Oblique when isPassive && lexicon.MarksActor(argument.Marker) => Functions.Oblique
                | Functions.Subject,
            _ => argument.Functions,
        };
}
