namespace MsaTools.Tests;

/// <summary>A test that reads the public data folder, and is skipped without it.</summary>
public sealed class CorpusFactAttribute : FactAttribute
{
    public CorpusFactAttribute() => Skip = Directory.Exists(Folder) ? null : "-DataPath names no data folder.";

    public static string Folder => Environment.GetEnvironmentVariable("MSATOOLS_DATA");

    public static IEnumerable<Dictionary<string, string>> Table(string file)
    {
        string[][] lines = [.. File.ReadLines(Path.Combine(Folder, file)).Select(line => line.Split('\t'))];
        return lines.Skip(1).Select(fields => lines[0].Zip(fields).ToDictionary());
    }
}
