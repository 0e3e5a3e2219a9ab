// A program that only parses. .ci/run publishes it natively, and checks that the rest of the runtime is trimmed away.
var result = new TwoRules.GreetingParser().Parse(string.Join(' ', args));
Console.WriteLine(result.Success ? $"{result.Count} {result.Trees.First()}" : result.Error.Message);
