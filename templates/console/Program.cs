using LeftcornerApp;

var parser = new CommandsParser();
parser.DeviceList.Add("lamp", "lamp");
parser.DeviceList.Add("ceiling light", "ceiling light");

var result = parser.Parse(args.Length > 0 ? string.Join(' ', args) : "in the kitchen dim the lamp to 40 percent");
if (!result.Success)
{
    Console.Error.WriteLine(result.Error);
    return 1;
}

Console.WriteLine(result.Value);
return 0;
