using Home;

namespace Leftcorner.Samples.Tests.Home;

public class HomeTests
{
    private readonly Assistant assistant = new(new House());

    [Theory]
    [InlineData(typeof(Switch), "turn the fan on in the bedroom", "扇風機を寝室でつけて")]
    [InlineData(typeof(SwitchAll), "switch everything off", "全部消してください")]
    [InlineData(typeof(Dim), "in the kitchen dim the lamp to 40 percent", "台所のランプを40%にして")]
    [InlineData(typeof(Paint), "make the lamp blue", "青にランプをして")]
    [InlineData(typeof(Move), "shut the blinds in the living room", "居間のブラインドを閉めて")]
    [InlineData(typeof(Bolt), "could you, um, unlock the door?", "えーと、ドアを解錠して。")]
    [InlineData(typeof(Ask), "are the lights off", "電気は消えている？")]
    [InlineData(typeof(Heat), "set the temperature to 21 degrees in the hall", "21度に玄関をして")]
    [InlineData(typeof(Play), "play Hoot by Owls in the kitchen", "台所でOwlsのHootをかけて")]
    [InlineData(typeof(StopMusic), "stop the music", "音楽を止めて")]
    [InlineData(typeof(Volume), "set the volume to 5%", "音量を５パーセントに設定して")]
    [InlineData(typeof(StartTimer), "set a timer for 2 hours", "タイマーを120分にして")]
    [InlineData(typeof(Buy), "add oat milk to the shopping list", "買い物リストにoat milkを追加して")]
    [InlineData(typeof(Alarm), "wake me at 6:45", "6時45分に起こして")]
    [InlineData(typeof(Alarm), "wake me at 7:30pm", "１９時３０分に起こして")]
    [InlineData(typeof(Alarm), "“Wake me at 12 a.m.”", "「0時0分に起こして」")]
    [InlineData(typeof(Alarm), "wake me at half past seven tomorrow", "明日の七時半に起こして")]
    [InlineData(typeof(Alarm), "tomorrow wake me in the bedroom at seven", "寝室で7時に明日起こして")]
    [InlineData(typeof(StartTimer), "set a timer for an hour and a half", "タイマーを一時間半にして")]
    [InlineData(typeof(Dim), "dim the lamp to twenty five percent", "ランプを二十五パーセントにして")]
    [InlineData(typeof(Buy), "add milk (2%) to the shopping list", "買い物リストにmilk (2%)を追加して")]
    public void BothLanguagesGiveTheSameCommand(Type kind, string english, string japanese)
    {
        var command = Assert.Single(assistant.English.Parse(english).Value);

        Assert.IsType(kind, command);
        Assert.Equal([command], assistant.Japanese.Parse(japanese).Value);
    }

    [Theory]
    [InlineData("in the kitchen dim the lamp to 40 percent")]
    [InlineData("dim in the kitchen to 40 percent the lamp")]
    [InlineData("dim the lamp in the kitchen to 40 percent")]
    [InlineData("dim to 40 percent the lamp in the kitchen")]
    public void EveryOrderGivesTheSameCommand(string text) =>
        Assert.True(
            assistant.English.Parse(text).Value is [Dim { Device.Name: "lamp", Room.Name: "kitchen", Percent: 40 }]
        );

    [Fact]
    public void CompletionOffersOnlyDevicesThatCanDoIt()
    {
        Assert.Equal(["door"], assistant.English.Complete("lock the").Next);
        Assert.Equal(["lights"], assistant.English.Complete("are the").Next);
    }

    [Theory]
    [InlineData("wake me at half past seven tomorrow", "The alarm is set for 7:30 on Sunday 1 March.")]
    [InlineData("wake me at seven", "The alarm is set for 19:00 on Saturday 28 February.")]
    [InlineData("wake me at seven yesterday", "No such time is to come.")]
    [InlineData("set a timer for an hour and a half", "The timer runs for 90 minutes.")]
    [InlineData("set a timer for a million centuries", "A timer runs for a day at most.")]
    public void TheHouseGoesByItsClock(string request, string answer) =>
        Assert.Equal(answer, new Assistant(new() { Clock = new StoppedClock() }).Answer(request).Lines.Last());

    [Fact]
    public void ALockedDoorStaysShut()
    {
        assistant.Answer("lock the door");

        Assert.Equal("The hall door is locked.", assistant.Answer("ドアを開けて").Lines.Last());
    }

    [Fact]
    public void TheHouseCarriesOutWhateverEitherGrammarGenerates() =>
        Assert.All(
            assistant.English.GenerateRandom(3).Take(40).Concat(assistant.Japanese.GenerateRandom(3).Take(40)),
            sentence => Assert.True(assistant.Answer(sentence).Understood, sentence)
        );

    private sealed class StoppedClock : TimeProvider
    {
        public override TimeZoneInfo LocalTimeZone => TimeZoneInfo.Utc;

        public override DateTimeOffset GetUtcNow() => new(2026, 2, 28, 9, 0, 0, TimeSpan.Zero);
    }
}
