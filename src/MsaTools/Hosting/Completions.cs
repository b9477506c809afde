using MsaTools.IO.Formats;

namespace MsaTools.Commands;

/// <summary>What the completers share.</summary>
internal static class Completions
{
    private const int MostNames = 5000;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    /// <summary>The names that can be read in a moment. A completer must neither hang nor fail.</summary>
    public static List<string> Gather(Func<SessionState, Work, IEnumerable<string?>> read)
    {
        var names = new List<string>();
        var session = Session();
        using var limit = new CancellationTokenSource(Patience);
        try
        {
            foreach (string? name in read(session, new Work { Cancellation = limit.Token }).Take(MostNames))
            {
                names.AddRange(string.IsNullOrEmpty(name) ? [] : [name]);
            }
        }
        catch (Exception error)
            when (error
                    is MsaException
                        or IOException
                        or UnauthorizedAccessException
                        or OperationCanceledException
                        or RuntimeException
            )
        {
            // Whatever was read by then is still worth offering.
        }
        return names;
    }

    public static IEnumerable<string> InFile(string path, Work work, Func<LineReader, IEnumerable<string>> read)
    {
        // A pipe or a device has no length, and reading it would block.
        if (new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            yield break;
        }
        using var lines = LineReader.Open(path, work);
        foreach (string name in read(lines))
        {
            yield return name;
        }
    }

    /// <summary>The names that start as the word does.</summary>
    public static IEnumerable<CompletionResult> Of(IEnumerable<string> names, string word) =>
        names
            .Where(name =>
                name != ""
                && name.StartsWith(word.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase)
                && !name.Any(char.IsControl)
            )
            .Distinct()
            .Select(name => new CompletionResult(Typed(name), name, CompletionResultType.ParameterValue, name));

    private static SessionState Session()
    {
        using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        return shell.AddScript("$ExecutionContext.SessionState").Invoke<SessionState>()[0];
    }

    /// <summary>A name that could be read as a number or as code is quoted.</summary>
    private static string Typed(string name) =>
        char.IsAsciiLetter(name[0])
        && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '.' or '-' or '/')
            ? name
            : $"'{string.Concat(name.Select(Escaped))}'";

    private static string Escaped(char letter) => new(letter, letter is '\'' or (>= '\u2018' and <= '\u201B') ? 2 : 1);
}
