namespace Leftcorner.Tool.Drawing;

/// <summary>The colours of drawn trees and of the text beside them.</summary>
internal static class Colours
{
    public const string Word = "#111";
    public const string Category = "#0b57a4";
    public const string Branch = "#8a94a0";
    public const string Highlight = "#ffe08a";
    public const string Note = "#555";
    public const string Error = "#b3261e";
}
