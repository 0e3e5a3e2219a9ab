using System.Globalization;
using Leftcorner.Benchmarks.Releases;
using Leftcorner.Benchmarks.Suites;

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
if (args is [Child.Flag, .. var request])
{
    return Child.Serve(request);
}

if (args is [Worker.Flag, var work, var checkout])
{
    return Worker.Serve(Workloads.All(checkout)[work]());
}

if (args is ["beside", var commit, .. var chosen])
{
    return Comparison.Run(commit, chosen);
}

Dictionary<string, Func<IEnumerable<Row>>> suites = new()
{
    ["atis"] = () => Corpora.AgainstMarpa("ATIS", "atis", target: 400),
    ["commandtalk"] = () => Corpora.AgainstMarpa("CommandTalk", "commandtalk", target: 120),
    ["dense"] = Corpora.Dense,
    ["alvey"] = Corpora.Alvey,
    ["home"] = HomeCommands.Run,
    ["recognizers"] = Recognizers.Run,
    ["words"] = Words.Run,
    ["times"] = TimesInText.Run,
    ["applications"] = Applications.Run,
    ["errors"] = Errors.Run,
    ["allocation"] = Allocation.Run,
    ["linear"] = Recursion.Run,
    ["startup"] = Projects.StartUp,
    ["size"] = Projects.Size,
    ["build"] = Projects.Build,
    ["threads"] = Threads.Run,
    ["filters"] = Ablations.Run,
    ["samples"] = Samples.Run,
};

if (args.FirstOrDefault(name => !suites.ContainsKey(name)) is { } unknown)
{
    Console.Error.WriteLine($"There is no suite '{unknown}'. Give none, or some of: {string.Join(' ', suites.Keys)}");
    return 2;
}

int status = 0;
Console.WriteLine("| Work | Leftcorner | Beside it | Ratio | Target |\n| --- | --- | --- | --- | --- |");
foreach (string name in args.Length > 0 ? args : [.. suites.Keys])
{
    try
    {
        foreach (var row in suites[name]())
        {
            Console.WriteLine(row);
        }
    }
    catch (Exception fault) when (fault is BenchmarkException or IOException or System.ComponentModel.Win32Exception)
    {
        Console.Error.WriteLine($"{name}: {fault.Message}");
        status = 1;
    }
}

Scratch.Delete();
return status;
