using System.Collections;
using System.Management.Automation.Language;
using MsaTools.Binding;

namespace MsaTools.Commands;

/// <summary>
/// Completes the properties of the objects that a command will get. It runs none of the user's commands.
/// </summary>
internal sealed class PropertyCompleter : IArgumentCompleter
{
    /// <summary>The properties of so many objects of a variable are offered.</summary>
    private const int MostObjects = 20;

    public IEnumerable<CompletionResult> CompleteArgument(
        string commandName,
        string parameterName,
        string wordToComplete,
        CommandAst commandAst,
        IDictionary fakeBoundParameters
    )
    {
        bool isOfCandidates = parameterName == nameof(FindSimilarTextCommand.CandidateProperty);
        Ast? source = (Ast?)ArgumentOf(commandAst, isOfCandidates ? "Candidate" : "InputObject")
            ?? (
                isOfCandidates
                    ? null
                    : (commandAst.Parent as PipelineAst)
                        ?.PipelineElements.TakeWhile(own => own != commandAst)
                        .LastOrDefault()
            );
        var names = source is null ? [] : (Known(source) is [_, ..] known ? known : Inferred(source));
        return [.. Completions.Of(names, wordToComplete)];
    }

    private static CommandElementAst? ArgumentOf(CommandAst command, string parameter) =>
        command
            .CommandElements.SkipWhile(own =>
                own is not CommandParameterAst named
                || !named.ParameterName.Equals(parameter, StringComparison.OrdinalIgnoreCase)
            )
            .ElementAtOrDefault(1);

    /// <summary>What can be seen without running anything: a variable's objects, or the header of a CSV file.</summary>
    private static List<string> Known(Ast source) =>
        Completions.Gather(
            (session, work) =>
                ((source as CommandExpressionAst)?.Expression ?? source) switch
                {
                    VariableExpressionAst variable => Properties
                        .Flatten(new[] { session.PSVariable.GetValue(variable.VariablePath.UserPath) })
                        .Take(MostObjects)
                        .OfType<object>()
                        .SelectMany(item => ObjectTree.Members(item).Select(member => member.Key))
                        .Distinct(),
                    CommandAst
                    {
                        CommandElements: [_, .., StringConstantExpressionAst path] and { Count: <= 3 }
                    } command when command.GetCommandName()?.ToUpperInvariant() is "IMPORT-CSV" or "IPCSV" =>
                        Completions.InFile(
                            session.Path.GetUnresolvedProviderPathFromPSPath(path.Value),
                            work,
                            Msa.HeaderIn
                        ),
                    _ => [],
                }
        );

    /// <summary>
    /// PowerShell infers types only for its own commands, so it is asked what Sort-Object would be offered.
    /// </summary>
    private static List<string> Inferred(Ast source)
    {
        string before =
            source is CommandBaseAst
                ? source.Extent.StartScriptPosition.GetFullScript()[..source.Extent.EndOffset]
                : source.Extent.Text;
        string script = $"{before} | Microsoft.PowerShell.Utility\\Sort-Object -Property ";
        List<string> names =
        [
            .. CommandCompletion
                .CompleteInput(script, script.Length, null)
                .CompletionMatches.Where(match => match.ResultType == CompletionResultType.Property)
                .Select(match => match.ListItemText),
        ];

        // For custom objects it also gives the properties of their wrapper.
        return names.Contains(nameof(PSObject.ImmediateBaseObject))
            ? [.. names.Except(typeof(PSObject).GetProperties().Select(property => property.Name))]
            : names;
    }
}
