using System.Collections;
using System.Management.Automation.Language;
using MsaTools.Binding;
using MsaTools.IO.Formats;

namespace MsaTools.Commands;

/// <summary>
/// Completes row names from the variable or the file at the start of the pipeline. It runs none of the user's commands.
/// </summary>
public sealed class RowCompleter : IArgumentCompleter
{
    private const int MostNames = 5000;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        var session = Completions.Session();
        var first = (commandAst.Parent as PipelineAst)?.PipelineElements[0] ?? commandAst;
        IEnumerable<Ast> words = first is CommandAst command
            ? command.CommandElements.Skip(1)
            : [((CommandExpressionAst)first).Expression];
        return Completions.Of(
            words.Select(word => NamesIn(word, session)).FirstOrDefault(names => names.Count > 0, []),
            wordToComplete
        );
    }

    private static List<string> NamesIn(Ast word, SessionState session)
    {
        object? value = word switch
        {
            VariableExpressionAst variable => session.PSVariable.GetValue(variable.VariablePath.UserPath),
            StringConstantExpressionAst text => text.Value,
            _ => null,
        };
        var names = new List<string>();
        using var limit = new CancellationTokenSource(Patience);
        try
        {
            foreach (string? name in NamesOf(value, session, new Work { Cancellation = limit.Token }).Take(MostNames))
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

    private static IEnumerable<string?> NamesOf(object? value, SessionState session, Work work) =>
        Properties.Unwrap(value) switch
        {
            null or "" => [],
            string path => NamesInFile(session.Path.GetUnresolvedProviderPathFromPSPath(path), work),
            FileInfo file => NamesInFile(file.FullName, work),
            IDictionary map => Properties.Entries(map).Select(entry => entry.Key),
            GuideTree tree => tree.Leaves,
            DistanceMatrix matrix => matrix.Names,
            var other => (Properties.List(value, nameof(Alignment.Rows)) ?? Properties.Flatten(new[] { other })).Select(
                row => Properties.Text(row, "Name")
            ),
        };

    private static IEnumerable<string> NamesInFile(string path, Work work)
    {
        // A pipe or a device has no length, and reading it would block.
        if (new FileInfo(path) is not { Exists: true, Length: > 0 })
        {
            yield break;
        }
        using var lines = LineReader.Open(path, work);
        foreach (var sequence in SequenceFiles.Sequences(lines, null, work))
        {
            yield return sequence.Name;
        }
    }
}
