using Home;

namespace Leftcorner.Samples.Tests.Home;

public class HomeCoordinationTests
{
    private readonly Assistant assistant = new(new House());

    [Theory]
    [InlineData(
        "turn off the lamp and the fan in the kitchen and lock the door",
        "turn off the lamp in the kitchen",
        "turn off the fan in the kitchen",
        "lock the door"
    )]
    [InlineData(
        "turn on the lamp in the bedroom and the fan in the kitchen",
        "turn on the lamp in the bedroom",
        "turn on the fan in the kitchen"
    )]
    [InlineData(
        "in the kitchen turn the lamp, the fan, and the coffee maker on",
        "turn on the lamp in the kitchen",
        "turn on the fan in the kitchen",
        "turn on the coffee maker in the kitchen"
    )]
    [InlineData(
        "turn off the lamp and the fan and the lights in the kitchen",
        "turn off the lamp in the kitchen",
        "turn off the fan in the kitchen",
        "turn off the lights in the kitchen"
    )]
    [InlineData(
        "dim both the lamp and the lights to 10%, and then open the blinds",
        "dim the lamp to 10%",
        "dim the lights to 10%",
        "open the blinds"
    )]
    [InlineData("play Salt and Pepper and lock the door", "play Salt and Pepper", "lock the door")]
    [InlineData(
        "add salt and pepper to the shopping list and add tea to the shopping list",
        "add salt and pepper to the shopping list",
        "add tea to the shopping list"
    )]
    public void ACoordinationGivesTheCommandsOfItsParts(string sentence, params string[] parts) =>
        Assert.Equal(
            parts.Select(part => Assert.Single(assistant.English.Parse(part).Value)),
            assistant.English.Parse(sentence).Value
        );

    [Fact]
    public void EveryConjunctMustHaveTheAbility()
    {
        Assert.False(assistant.English.Recognize("dim the lamp and the fan to 10%"));

        // Another request may follow too: "the day after tomorrow wake me at six".
        Assert.Equal(["<day>", "blinds", "door"], assistant.English.Complete("open the door and the").Next);
    }
}
