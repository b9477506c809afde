using System.Collections;
using System.Management.Automation.Language;

namespace MsaTools.Binding;

/// <summary>Turns what users pass as -Scoring, -Matrix, -Weight and -PairScoring into the engine's terms.</summary>
internal static class Schemes
{
    public static ScoringScheme? From(object? scoring, PSCmdlet cmdlet, Work work) =>
        scoring is null
            ? null
            : Rehydration.Scheme(scoring)
                ?? (
                    Properties.Unwrap(scoring) is string or FileInfo
                        ? new ScoringScheme(WithMatrix(new ScoringOptions(), scoring, cmdlet, work))
                        : throw new MsaException(
                            MsaError.InvalidScoring,
                            "-Scoring takes a scheme from New-ScoringScheme, or the name of a matrix.",
                            scoring
                        )
                );

    public static ScoringOptions WithMatrix(ScoringOptions options, object matrix, PSCmdlet cmdlet, Work work)
    {
        if (Properties.Unwrap(matrix) is IDictionary table)
        {
            return Msa.WithMatrix(options, Entries(table));
        }
        string name = Properties.Unwrap(matrix) is FileInfo file ? file.FullName : Properties.AsText(matrix);
        return Msa.WithMatrix(options, name, () =>
            Paths.FileNamed(cmdlet, name) is { } path ? Paths.Open(path, work) : null
        );
    }

    public static double[]? Weights(object? weight) =>
        weight is null
            ? null
            :
            [
                .. Properties
                    .Flatten(new[] { weight })
                    .Select(value => Properties.AsNumber(value, MsaError.InvalidWeight)),
            ];

    public static Dictionary<(int, int), ScoringScheme>? PairSchemes(
        IDictionary? table,
        IReadOnlyList<Sequence> sequences,
        PSCmdlet cmdlet,
        Work work
    ) => table is null ? null : PairSchemes(table, sequences, scoring => From(scoring, cmdlet, work));

    /// <summary>Keys are two names or row numbers with a comma between them.</summary>
    public static Dictionary<(int, int), ScoringScheme> PairSchemes(
        IDictionary table,
        IReadOnlyList<Sequence> sequences,
        Func<object?, ScoringScheme?> scheme,
        bool byNumber = false
    )
    {
        var names = new Names(sequences.Select(sequence => sequence.Name));
        int Row(string part) =>
            (byNumber || !names.Contains(part))
            && int.TryParse(part, out int number)
            && number >= 1
            && number <= sequences.Count
                ? number - 1
                : names.Find(part);
        var schemes = new Dictionary<(int, int), ScoringScheme>();
        foreach (var (key, value) in Properties.Entries(table))
        {
            if (
                key.Split(',', StringSplitOptions.TrimEntries).Select(Row).Order().ToArray()
                    is not [int first, int second]
                || first == second
                || scheme(value) is not { } own
                || !schemes.TryAdd((first, second), own)
            )
            {
                throw new MsaException(
                    MsaError.InvalidScoring,
                    "-PairScoring needs one scheme under each key, and a key such as 'human,mouse' or '1,3' "
                        + $"for each pair; {Names.Quote(key)} is not.",
                    key
                );
            }
        }
        return schemes;
    }

    /// <summary>Reads @{ A = @{ A = 1; C = -1 } } and @{ AA = 1; AC = -1 }.</summary>
    private static IEnumerable<(string, double)> Entries(IDictionary table)
    {
        foreach (var (row, value) in Properties.Entries(table))
        {
            foreach (
                var (key, cell) in Properties.Unwrap(value) is IDictionary cells
                    ? Properties.Entries(cells).Select(entry => (row + entry.Key, entry.Value))
                    : [(row, value)]
            )
            {
                yield return (key, Properties.AsNumber(cell, MsaError.MalformedMatrix));
            }
        }
    }
}

/// <summary>Completes the names of the built-in matrices.</summary>
public sealed class MatrixCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    ) =>
        Msa
            .BuiltInMatrices.Where(entry =>
                entry.Name.StartsWith(wordToComplete.Trim('\'', '"'), StringComparison.OrdinalIgnoreCase)
            )
            .Select(entry => new CompletionResult(
                entry.Name,
                entry.Name,
                CompletionResultType.ParameterValue,
                $"{entry.Name}, gap {entry.GapOpen}/{entry.GapExtend}"
            ));
}
