using MsaTools.Fuzzing;

// With files, it replays them; without, afl-fuzz drives it.
if (args.Length > 0)
{
    Array.ForEach(args, path => Readers.Feed(File.ReadAllBytes(path)));
    return;
}
SharpFuzz.Fuzzer.OutOfProcess.Run(input =>
{
    using var bytes = new MemoryStream();
    input.CopyTo(bytes);
    Readers.Feed(bytes.ToArray());
});
