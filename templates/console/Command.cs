namespace LeftcornerApp;

internal abstract record Command;

internal sealed record Dim(string Device, int Percent, string? Room) : Command;

internal sealed record TurnOff(string Device, string? Room) : Command;
