using System.Collections;

namespace MsaTools.Binding;

/// <summary>
/// Takes text from objects as a parameter such as -Property says: by a property's name, or by a script block.
/// </summary>
/// <param name="choice">The name or the script block; null for objects that are text themselves.</param>
/// <param name="parameter">The parameter's name, for messages.</param>
internal sealed class TextPicker(object? choice, string parameter)
{
    private readonly object? _choice = Properties.Unwrap(choice) is null or string or ScriptBlock
        ? Properties.Unwrap(choice)
        : throw new MsaException(
            MsaError.InvalidArgument,
            $"-{parameter} takes one property's name or a script block.",
            choice
        );

    public bool IsGiven => _choice is not null;

    /// <summary>Whether an object has the property, but no value in it.</summary>
    public bool IsBlankIn(object? item) =>
        _choice is string name
        && Properties.Unwrap(item) switch
        {
            null => false,
            IDictionary table when table.Contains(name) => table[name] is null,
            _ => PSObject.AsPSObject(item).Properties[name] is { Value: null or DBNull },
        };

    /// <summary>The error for a null, which names it by its place in the input.</summary>
    public static MsaException Null(string what, int number) =>
        new(MsaError.InvalidInput, $"{what} {number} is $null, and is left out.", number)
        {
            Data = { [nameof(Null)] = true },
        };

    /// <summary>Among other items, a null is only warned of: commands that find nothing often leave one.</summary>
    public static bool IsOfNull(MsaException error) => error.Data.Contains(nameof(Null));

    /// <summary>Runs a script block with an object as $_, and returns its one result, or null for none.</summary>
    public static object? Run(ScriptBlock script, object? item, string which, string parameter)
    {
        var results = RunAll(script, item, which, parameter);
        return results.Count <= 1
            ? Properties.Unwrap(results.FirstOrDefault())
            : throw new MsaException(
                MsaError.InvalidInput,
                $"{which}: -{parameter} gave {results.Count} values, where one is needed.",
                item
            );
    }

    /// <summary>Runs a script block with an object as $_, and returns all that it writes.</summary>
    public static IList<PSObject> RunAll(ScriptBlock script, object? item, string which, string parameter)
    {
        try
        {
            return script.InvokeWithContext(null, [new PSVariable("_", item)], item);
        }
        catch (RuntimeException error) when (error is not PipelineStoppedException)
        {
            throw new MsaException(MsaError.InvalidInput, $"{which}: -{parameter} failed. {error.Message}", item);
        }
    }

    /// <param name="item">The object.</param>
    /// <param name="what">What to call it in an error, such as "Item".</param>
    /// <param name="number">Its place, from 1.</param>
    public string Of(object? item, string what, int number)
    {
        object plain = Properties.Unwrap(item) ?? throw Null(what, number);
        object? value = _choice switch
        {
            ScriptBlock script => Run(script, item, $"{what} {number}", parameter),
            string name when plain is IDictionary table && table.Contains(name) => Properties.Unwrap(table[name]),
            string name => Properties.Value(item, name),
            _ when plain is Sequence sequence => sequence.Residues,
            _ when Properties.WasA(item, "MsaTools.Sequence") => Properties.Value(item, nameof(Sequence.Residues)),
            _ when plain is PSObject or IDictionary || plain.ToString() == plain.GetType().ToString() => throw Bad(
                item,
                what,
                number,
                $"is no text. Name one of its properties with -{parameter}"
            ),
            _ => plain,
        };
        return value switch
        {
            string text => text,
            null or DBNull => throw Bad(
                item,
                what,
                number,
                _choice is string name ? $"has no value for {Names.Quote(name)}" : $"gets no value from -{parameter}"
            ),
            IList or IDictionary => throw Bad(
                item,
                what,
                number,
                $"has several values for -{parameter}. Join them with a script block"
            ),
            _ => Properties.AsText(value),
        };
    }

    private static MsaException Bad(object? item, string what, int number, string problem) =>
        new(
            MsaError.InvalidInput,
            $"{what} {number}, {Names.Quote(PSObject.AsPSObject(item).ToString())}, {problem}.",
            item
        );
}
