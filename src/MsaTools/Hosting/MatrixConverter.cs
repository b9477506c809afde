using System.ComponentModel;
using MsaTools.Binding;

namespace MsaTools.Commands;

/// <summary>
/// Makes a stored distance matrix a live one as it is read, since a bag of properties has no indexer.
/// MsaTools.Types.ps1xml names it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MatrixConverter : PSTypeConverter
{
    public override bool CanConvertFrom(PSObject sourceValue, Type destinationType) =>
        Properties.WasA(sourceValue, "MsaTools.DistanceMatrix");

    public override object ConvertFrom(
        PSObject sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => Parts.Attach(Rehydration.Matrix(sourceValue)!).BaseObject;

    public override bool CanConvertFrom(object sourceValue, Type destinationType) => false;

    public override object ConvertFrom(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => throw new NotSupportedException();

    public override bool CanConvertTo(object sourceValue, Type destinationType) => false;

    public override object ConvertTo(
        object sourceValue,
        Type destinationType,
        IFormatProvider formatProvider,
        bool ignoreCase
    ) => throw new NotSupportedException();
}
