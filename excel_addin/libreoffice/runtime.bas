Global GeocoreComponent As Object

' The component is loaded straight from its file, so there is no extension to register.
Function GeocoreCall(functionName As String, arguments As Variant) As Variant
    Dim factory As Object, answer As Variant, cells As Variant, i As Long, j As Long
    On Error GoTo failed
    If IsNull(GeocoreComponent) Then
        If GeocoreHasWrongPython() Then
            If LCase(Trim(arguments(UBound(arguments)))) <> "error" Then GoTo failed
            GeocoreCall = "LibreOffice was started in a Python virtual environment. Start it from outside one."
            Exit Function
        End If
        factory = CreateUnoService("com.sun.star.loader.Python").activate("geocore.Cells", "", _
            CreateUnoService("com.sun.star.util.PathSubstitution").substituteVariables(COMPONENT, True), Nothing)
        GeocoreComponent = factory.createInstanceWithContext(GetDefaultContext())
    End If
    answer = GeocoreComponent.callFunction(functionName, arguments)
    cells = answer(0)
    If UBound(answer) = 0 And UBound(cells) = 0 Then
        GeocoreCall = cells(0)
        Exit Function
    End If
    Dim matrix(0 To UBound(answer), 0 To UBound(cells)) As Variant
    For i = 0 To UBound(answer)
        cells = answer(i)
        For j = 0 To UBound(cells)
            matrix(i, j) = cells(j)
        Next j
    Next i
    GeocoreCall = matrix
    Exit Function
failed:
    ' Basic has no error value, but Calc shows an array of three dimensions as #VALUE!.
    Dim cube(0, 0, 0) As Variant
    GeocoreCall = cube
End Function

' A LibreOffice with no Python of its own takes the first on the PATH, and crashes if that is a virtual environment's.
Function GeocoreHasWrongPython() As Boolean
    Dim folder As Variant, program As String
    program = CreateUnoService("com.sun.star.util.PathSubstitution").substituteVariables("$(prog)", True)
    If Not FileExists("/proc/self") Or FileExists(program & "/python") Then Exit Function
    For Each folder In Split(Environ("PATH"), ":")
        If FileExists(folder & "/python3") Then
            GeocoreHasWrongPython = FileExists(folder & "/../pyvenv.cfg")
            Exit Function
        End If
    Next folder
End Function
