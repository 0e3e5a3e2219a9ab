using Leftcorner.Tool;

return Cli.Run(args, Host.OfProcess());
