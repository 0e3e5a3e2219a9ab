using Leftcorner.Fuzz;
using SharpFuzz;

switch (args)
{
    case ["seed", var name, var repository, var folder]:
        Directory.CreateDirectory(folder);
        foreach (var (index, seed) in Target.Named(name).Seeds(repository).Index())
        {
            File.WriteAllBytes(Path.Combine(folder, $"{index}"), seed);
        }

        return 0;
    case ["instrument", .. var libraries]:
        // The arithmetic of a model has no branch that input could choose, and tracing it is slow.
        Array.ForEach(libraries, library =>
            Fuzzer.Instrument(library, type => !type.EndsWith(".Vectors", StringComparison.Ordinal), Options.Value)
        );
        return 0;
    case ["fuzz", var name]:
        // Traced code can run only inside the fuzzer, and making a target may run some.
        Target? target = null;
        Fuzzer.OutOfProcess.Run(stream =>
        {
            target ??= Target.Named(name);
            var input = new MemoryStream();
            stream.CopyTo(input);
            target.Try(input.ToArray());
        });
        return 0;
    case ["replay", var name, .. var files]:
        return Replay(Target.Named(name), files);
    default:
        Console.Error.WriteLine(
            "usage: seed TARGET REPOSITORY FOLDER | instrument FILE.dll… | fuzz TARGET | replay TARGET FILE…"
        );
        return 2;
}

static int Replay(Target target, string[] files)
{
    int faults = 0;
    foreach (string file in files)
    {
        try
        {
            target.Try(File.ReadAllBytes(file));
        }
        catch (Exception fault)
        {
            faults++;
            Console.WriteLine($"{file}: {fault}");
        }
    }

    Console.WriteLine($"{files.Length} inputs, {faults} faults");
    return Math.Sign(faults);
}
