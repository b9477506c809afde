namespace MsaTools.Commands;

/// <summary>What the completers share.</summary>
internal static class Completions
{
    public static SessionState Session()
    {
        using var shell = PowerShell.Create(RunspaceMode.CurrentRunspace);
        return shell.AddScript("$ExecutionContext.SessionState").Invoke<SessionState>()[0];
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

    /// <summary>A name that could be read as a number or as code is quoted.</summary>
    private static string Typed(string name) =>
        char.IsAsciiLetter(name[0])
        && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '_' or '.' or '-' or '/')
            ? name
            : $"'{string.Concat(name.Select(Escaped))}'";

    private static string Escaped(char letter) => new(letter, letter is '\'' or (>= '\u2018' and <= '\u201B') ? 2 : 1);
}
