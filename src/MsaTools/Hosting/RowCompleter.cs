using System.Collections;
using System.Management.Automation.Language;
using MsaTools.Binding;

namespace MsaTools.Commands;

/// <summary>
/// Completes row names from the variable or the file at the start of the pipeline. It runs none of the user's commands.
/// </summary>
public sealed class RowCompleter : IArgumentCompleter
{
    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        var first = (commandAst.Parent as PipelineAst)?.PipelineElements[0] ?? commandAst;
        IEnumerable<Ast> words = first is CommandAst command
            ? command.CommandElements.Skip(1)
            : [((CommandExpressionAst)first).Expression];
        return Completions.Of(words.Select(NamesIn).FirstOrDefault(names => names.Count > 0, []), wordToComplete);
    }

    private static List<string> NamesIn(Ast word) =>
        Completions.Gather(
            (session, work) =>
                word switch
                {
                    VariableExpressionAst variable => NamesOf(
                        session.PSVariable.GetValue(variable.VariablePath.UserPath),
                        session,
                        work
                    ),
                    StringConstantExpressionAst text => NamesOf(text.Value, session, work),
                    _ => [],
                }
        );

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

    private static IEnumerable<string> NamesInFile(string path, Work work) =>
        Completions.InFile(path, work, lines => Msa.RecordsIn(lines, null, work).Select(sequence => sequence.Name));
}
