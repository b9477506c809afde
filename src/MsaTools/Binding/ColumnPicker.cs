using System.Collections;

namespace MsaTools.Binding;

/// <summary>Takes the text of one property from objects, or of several as the columns of a record.</summary>
internal sealed class ColumnPicker
{
    private readonly TextPicker[] _pickers;

    /// <param name="choice">A name or a script block, or a list of those; null for objects that are text.</param>
    /// <param name="parameter">The parameter's name, for messages.</param>
    public ColumnPicker(object? choice, string parameter)
    {
        IList choices = Properties.Unwrap(choice) as IList ?? new[] { choice };
        _pickers =
            choices.Count <= TextRecord.MostColumns
                ? [.. choices.Cast<object?>().Select(own => new TextPicker(own, parameter))]
                : throw new MsaException(
                    MsaError.InvalidArgument,
                    $"-{parameter} takes at most {TextRecord.MostColumns} properties.",
                    choice
                );
    }

    public int Count => _pickers.Length;

    /// <summary>Among several columns, one without a value is blank.</summary>
    public string Of(object? item, string what, int number)
    {
        string Cell(TextPicker picker) => picker.IsBlankIn(item) ? "" : picker.Of(item, what, number);
        return _pickers is [var only] ? only.Of(item, what, number) : TextRecord.Joined(_pickers.Select(Cell));
    }
}
