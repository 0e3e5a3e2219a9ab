namespace Leftcorner;

/// <summary>What one preference says about a coordination.</summary>
/// <param name="Preference">Its name, as in a <c>coordination weights</c> statement.</param>
/// <param name="Amount">How far the conjuncts fall short of it.</param>
/// <param name="Cost">The amount times the preference's weight.</param>
public readonly record struct PreferenceCost(string Preference, double Amount, double Cost);
