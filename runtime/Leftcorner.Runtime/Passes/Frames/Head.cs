using Leftcorner.Shared;

namespace Leftcorner.Passes.Frames;

/// <summary>What frames see of a phrase.</summary>
/// <param name="Word">Its head word's row in the frame tables.</param>
/// <param name="Kinds">A bit for each symbol on its chain of heads that some frame tests for.</param>
internal readonly record struct Head(int Word, ulong Kinds)
{
    /// <summary>A filler that is not in sight. It meets every condition.</summary>
    public static Head Unseen => new(TableFormat.None, 0);

    public bool IsUnseen => Word == TableFormat.None;

    /// <summary>Whether it is of a kind. None stands for any kind.</summary>
    public bool Is(int kind) => kind == TableFormat.None || ((Kinds >> kind) & 1) != 0;
}

/// <summary>How a <see cref="Head"/> meets a slot's condition.</summary>
internal enum Fit
{
    Fails,

    /// <summary>The condition asks for a class, and the word is in none.</summary>
    Unknown,
    Holds,
}
